import build from '@hono/vite-build'
import devServer from '@hono/vite-dev-server'

export default { plugins: [devServer(), build({ entry: 'src/index.ts' })] }
