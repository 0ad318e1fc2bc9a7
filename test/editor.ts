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
  /** Submits a page that must come back with something new on it, and saves that. */
  const saveOnceShown = async (page, changes) => {
    const shown = await (await page).submit(changes)
    if (!/^Nothing has been saved yet/.test(shown.errors[0])) {
      throw new Error(`Nothing new was shown (${shown.status}): ${shown.errors.join('; ')}`)
    }
    return save(shown)
  }
  const client = {
    saveOnceShown,
    app,
    record,
    saves,
    save,
    open: (url = '/', init) => open(app, url, init),
  }
  return { ...client, change: (changes) => save(client.open(), changes) }
}
