import { Hono } from 'hono'
import { bodies, paths } from './assets.generated.ts'
import { compressedSender } from './compress.ts'

const NAMES = ['htmx', 'script', 'style'] as const

/** Vite's development server keeps from the app every URL that ends in `.js` or `.css`. */
const hashLast = (path: string) => path.replace(/(-[\da-f]{10})(\.\w+)$/, '$2$1')

/** Which file a path asks for, whatever its hash and wherever that stands. */
const fileIn = (path: string) =>
  path
    .split('/')
    .at(-1)
    ?.replace(/-[\da-f]{10}\b/, '')

/** `told`: the developer has been warned that they are missing. */
let routes: 'missing' | 'told' | 'made' = 'missing'

/**
 * Serves htmx, the script and the stylesheet from memory. Their URLs change with their content.
 *
 * @example
 * app.route('/', assetRoutes())
 */
export const assetRoutes = (): Hono => {
  routes = 'made'
  const assets = NAMES.map((name) => ({
    file: fileIn(paths[name]),
    current: [paths[name], hashLast(paths[name])],
    type: `text/${name === 'style' ? 'css' : 'javascript'}; charset=UTF-8`,
    send: compressedSender(bodies[name]),
  }))
  return new Hono().get('/_forms/*', (c, next) => {
    const { path } = c.req
    const asset = assets.find(({ file }) => file === fileIn(path))
    if (!asset) return next()
    // A page from another release gets today's file, which must not be kept under that URL.
    const isCurrent = asset.current.some((url) => path.endsWith(url))
    return asset.send(c, {
      'Content-Type': asset.type,
      'Cache-Control': isCurrent ? 'public, max-age=31536000, immutable' : 'no-cache',
    })
  })
}

const warnIfMissing = () => {
  if (routes !== 'missing') return
  routes = 'told'
  console.warn(
    "hono-htmx-forms: this app does not serve the forms' script and stylesheet. Add " +
      "app.route('/', assetRoutes()), or if another server has them, say where with <Assets base>.",
  )
}

export interface AssetsProps {
  /** `false` for a host that loads its own htmx, 2 or 4. */
  htmx?: boolean
  /** `false` loads the stylesheet alone. Everything then works as full-page posts. */
  scripts?: boolean
  /** Where `assetRoutes()` is mounted, if that is not `/` in this app: a path or a URL. */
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
export const Assets = ({ scripts = true, htmx = scripts, base, nonce }: AssetsProps) => {
  if (base === undefined) warnIfMissing()
  const url = (path: string) => (base ?? '').replace(/\/$/, '') + hashLast(path)
  return (
    <>
      <link rel="stylesheet" href={url(paths.style)} nonce={nonce} />
      {scripts && <script src={url(paths.script)} defer nonce={nonce} />}
      {htmx && <script src={url(paths.htmx)} defer nonce={nonce} />}
    </>
  )
}
