import { Hono } from 'hono'
import { bodies, paths } from './assets.generated.ts'

/**
 * Serves htmx, the script and the stylesheet from memory. Their URLs change with their content.
 *
 * @example
 * app.route('/', assetRoutes())
 */
export const assetRoutes = (): Hono => {
  const app = new Hono()
  for (const name of ['htmx', 'script', 'style'] as const) {
    app.get(paths[name], (c) =>
      c.body(bodies[name], 200, {
        'Content-Type': `text/${name === 'style' ? 'css' : 'javascript'}; charset=UTF-8`,
        'Cache-Control': 'public, max-age=31536000, immutable',
      }),
    )
  }
  return app
}

export interface AssetsProps {
  /** `false` for a host that loads its own htmx, 2 or 4. */
  htmx?: boolean
  /** `false` loads the stylesheet alone. Everything then works as full-page posts. */
  scripts?: boolean
  /** Where `assetRoutes()` is mounted, if that is not `/`. */
  base?: string
  /** For a Content-Security-Policy that uses nonces. */
  nonce?: string | undefined
}

/**
 * The tags that load the assets. It goes in the page's `<head>`.
 *
 * @example
 * <head><Assets htmx={false} /></head>
 */
export const Assets = ({ scripts = true, htmx = scripts, base = '', nonce }: AssetsProps) => {
  const root = base.replace(/\/$/, '')
  return (
    <>
      <link rel="stylesheet" href={root + paths.style} nonce={nonce} />
      {scripts && <script src={root + paths.script} defer nonce={nonce} />}
      {htmx && <script src={root + paths.htmx} defer nonce={nonce} />}
    </>
  )
}
