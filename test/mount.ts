import { Hono } from 'hono'
import { formRoutes } from '../index.ts'

/** Mounts a form at `/form`, and gives a client for it that records what `onSubmit` received. */
export const mount = (form, options = {}, app = new Hono()) => {
  const submits = []
  const onSubmit = (data, c, submission) => {
    submits.push({ data, submission })
    return c.json(data)
  }
  app.route('/form', formRoutes(form, { onSubmit, ...options }))
  const send = async (query, init) => {
    const response = await app.request(`/form${query}`, init)
    const html = await response.text()
    const { status, headers } = response
    const data = headers.get('Content-Type')?.includes('json') ? JSON.parse(html) : undefined
    return { status, headers, html, data, errors: errorsIn(html) }
  }
  return {
    app,
    submits,
    get: (query = '', headers = {}) => send(query, { headers }),
    /** `body` is a query string, pairs, an object or a FormData. */
    post: (body, query = '', headers = {}) =>
      send(query, {
        method: 'POST',
        body: body instanceof FormData ? body : new URLSearchParams(body),
        headers,
      }),
  }
}

/** The messages that stand beside fields. */
export const errorsIn = (html) =>
  [...html.matchAll(/<span data-hf-unseen>[^<]*<\/span>([^<]*)/g)].map((match) => match[1])

/** The start tag of the first control with this name. */
export const tagOf = (html, name) =>
  [...html.matchAll(/<(?:input|select|textarea)\b[^>]*>/g)]
    .map((match) => match[0])
    .find((tag) => tag.includes(` name="${name}"`))

/** The option values of a select or of a fragment, with `*` after those that are selected. */
export const optionsOf = (html, name) => {
  const tag = name && tagOf(html, name)
  const inner = tag ? html.slice(html.indexOf(tag)).split('</select>')[0] : html
  return [...inner.matchAll(/<option[^>]* value="([^"]*)"([^>]*)>/g)].map(
    ([, value, rest]) => value + (rest.includes('selected') ? '*' : ''),
  )
}
