// The subpaths that load other packages, which a development server may treat in its own way.
import { Hono } from 'hono'
import { FileViewer } from 'hono-htmx-forms/files'
import { stripHtml } from 'hono-htmx-forms/html'
import { z } from 'zod'

const plain = z.string().check(stripHtml())

export default new Hono()
  .post('/strip', async (c) => c.text(plain.parse(await c.req.text())))
  .post('/:name', async (c) => {
    const file = new Uint8Array(await c.req.arrayBuffer())
    return c.html(<FileViewer c={c} file={file} name={c.req.param('name')} />)
  })
