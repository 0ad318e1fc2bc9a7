// The entry for HonoX.
import { assetRoutes } from 'hono-htmx-forms'
import { createApp } from 'honox/server'

export default createApp({ init: (app) => app.route('/', assetRoutes()) })
