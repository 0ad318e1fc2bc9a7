import { Hono } from 'hono'
import { stylesheet } from './sources.generated.ts'

export const stylesheetPath = stylesheet.path

const ICON = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32">
<rect width="32" height="32" rx="8" fill="#2b52d4"/>
<path d="M8 10h11M12 16h10M16 22h8" stroke="#fff" stroke-width="3.5" stroke-linecap="round"/>
</svg>`

/** The gallery's own stylesheet and icon. A page that names no icon asks for `/favicon.ico`. */
export const staticRoutes = new Hono()
  .get(stylesheet.path, (c) =>
    c.body(stylesheet.css, 200, {
      'Content-Type': 'text/css; charset=UTF-8',
      'Cache-Control': 'public, max-age=31536000, immutable',
    }),
  )
  .on('GET', ['/favicon.svg', '/favicon.ico'], (c) =>
    c.body(ICON, 200, { 'Content-Type': 'image/svg+xml', 'Cache-Control': 'max-age=86400' }),
  )
