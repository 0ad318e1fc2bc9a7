// Shows how much of a form's files htmx has sent.
import { all, fieldOf, part, SUBMITTER, setAttribute } from '../../public/dom.ts'
import { beforeRequest } from '../../public/htmx.ts'

interface Sending {
  method: string
  headers: Record<string, string>
  body: FormData
}

/** `fetch`, by way of the one API that reports an upload's progress in every browser. */
const fetchBy =
  (xhr: XMLHttpRequest) =>
  (url: string, { method, headers, body }: Sending) =>
    new Promise<Response>((resolve, reject) => {
      xhr.open(method, url)
      for (const header of Object.entries(headers)) xhr.setRequestHeader(...header)
      xhr.onload = () => {
        const lines = [...xhr.getAllResponseHeaders().matchAll(/(.+?): (.*)/g)]
        const headers = lines.map((line) => line.slice(1) as [string, string])
        resolve(new Response(xhr.response || null, { status: xhr.status, headers }))
      }
      xhr.onerror = reject
      xhr.onabort = reject
      xhr.send(body)
    })

beforeRequest(`form${SUBMITTER}`, (form, { detail }) => {
  const input = all<HTMLInputElement>(form, '[type=file]').find(({ value }) => value)
  const field = input && fieldOf(input)
  const bar = field && part(field, 'sending')
  if (!bar) return

  setAttribute(bar, 'hidden', false)

  // htmx 2 has such a request already. htmx 4 lets us replace its `fetch`.
  const xhr: XMLHttpRequest = detail.xhr ?? new XMLHttpRequest()
  if (detail.ctx) detail.ctx.fetch = fetchBy(xhr)
  xhr.onloadend = () => setAttribute(bar, 'hidden', true)
  // How long the server then takes is unknown, which a bar shows by having no value.
  xhr.upload.onprogress = ({ loaded, total }) =>
    setAttribute(bar, 'value', loaded < total && loaded / total)
})
