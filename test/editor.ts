import { Hono } from 'hono'
import { defineForm, formRoutes } from '../index.ts'
import { open } from './page.ts'

/** Edits a record in memory, as an app with an ORM of its own would: through `patch`. */
export const editor = (fields, record, { routes = formRoutes, form, ...options } = {}) => {
  const saves = []
  const app = new Hono().onError((error) => Promise.reject(error))
  app.route(
    '/',
    routes(defineForm('f', fields, form), {
      initial: () => structuredClone(record),
      onSubmit: (data, c, { patch, changed }) => {
        saves.push({ data, patch, changed })
        Object.assign(record, patch)
        return c.redirect('/saved', 303)
      },
      ...options,
    }),
  )
  /** Submits a page that must be valid, and gives its patch. */
  const save = async (page, changes) => {
    const { status, errors } = await (await page).submit(changes)
    if (status !== 303) throw new Error(`Not saved (${status}): ${errors.join('; ')}`)
    return saves.at(-1).patch
  }
  const client = { app, record, saves, save, open: (url = '/', init) => open(app, url, init) }
  return { ...client, change: (changes) => save(client.open(), changes) }
}
