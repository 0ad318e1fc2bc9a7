// Writes the generated modules, as a command or as a test runner's global set-up.
import './embed-assets.js'
import './embed-places.js'
import './embed-sources.js'
import './embed-themes.js'

export default () => {}
