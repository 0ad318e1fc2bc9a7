import { MB } from '../text.ts'
import { escaped } from './escaped.ts'
import type { Paged, Viewing } from './view.ts'

// The sandbox stops scripts, forms and redirects. This stops the requests that it would still
// allow, by which a file could report that it was opened or reach the app with the reader's cookies.
const POLICY =
  `<meta http-equiv="Content-Security-Policy" ` +
  `content="default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:">`

/** The whole document goes into the page, where escaping can make it six times as long. */
export const DEFAULT_MAX_HTML_SIZE = 3 * MB

export const frameView = (text: string, _options: unknown, { name }: Viewing): Paged => ({
  pages: 1,
  draw: () => (
    <iframe
      class="hf-viewer-frame"
      title={name}
      sandbox=""
      referrerpolicy="no-referrer"
      srcdoc={escaped(POLICY + text)}
    />
  ),
})
