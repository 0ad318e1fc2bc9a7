import type { Context } from 'hono'

/** Workers compress each reply themselves, and would compress ours a second time. */
const isCompressedForUs = () => 'WebSocketPair' in globalThis

const acceptsGzip = (header = ''): boolean => {
  const [entry, quality = '1'] =
    /(?:^|,)\s*gzip\s*(?:;\s*q=([\d.]+)\s*)?(?:,|$)/i.exec(header) ?? []
  return entry !== undefined && Number(quality) > 0
}

const gzip = (text: string): Promise<ArrayBuffer> =>
  new Response(new Blob([text]).stream().pipeThrough(new CompressionStream('gzip'))).arrayBuffer()

/**
 * Sends a text that never changes, compressed once for all who accept that. Middleware and
 * proxies that compress leave a reply alone when it has a `Content-Encoding`.
 */
export const compressedSender = (text: string) => {
  let compressed: Promise<ArrayBuffer> | undefined
  return async (c: Context, headers: Record<string, string>): Promise<Response> => {
    if (isCompressedForUs() || !('CompressionStream' in globalThis))
      return c.body(text, 200, headers)
    c.header('Vary', 'Accept-Encoding', { append: true })
    if (!acceptsGzip(c.req.header('Accept-Encoding'))) return c.body(text, 200, headers)
    compressed ??= gzip(text)
    return c.body(await compressed, 200, { ...headers, 'Content-Encoding': 'gzip' })
  }
}
