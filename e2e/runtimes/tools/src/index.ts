// The entry for Vite's plugin and for wrangler.
import { Hono } from 'hono'
import { assetRoutes } from 'hono-htmx-forms'
import libraries from './libraries.js'
import signup from './signup.js'

const app = new Hono()
app.route('/', assetRoutes())
app.route('/signup', signup)
app.route('/libraries', libraries)

export default app
