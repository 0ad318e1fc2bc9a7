// What the tests of sqlRecord share.
import { Hono } from 'hono'
import { sql } from 'kysely'
import { defineForm } from '../index.ts'
import { contextWith } from './context.ts'
import { mount } from './mount.ts'

export const editing = (c) => c.get('id')

/** The context of a request for this record, or for a new one. */
export const on = (id?: unknown) => contextWith({ id })

/** A refusal as `{ field: code }`. */
export const codes = ({ refusal }) =>
  refusal &&
  Object.fromEntries(Object.entries(refusal.complaints).map(([name, { code }]) => [name, code]))

export const run = async (db, ...statements: string[]) => {
  let rows = []
  for (const statement of statements) rows = (await sql.raw(statement).execute(db)).rows
  return rows
}

/** Posts to a form over one record. `meanwhile` runs between its `load` and its `save`. */
export const formOver = (record, id, fields, { meanwhile = async () => {}, form = {} } = {}) => {
  const app = new Hono().onError((error) => Promise.reject(error))
  app.use(async (c, next) => {
    c.set('id', id)
    await next()
  })
  const onSubmit = async (data, c) => {
    await meanwhile()
    const { key, refusal } = await record.save(data, c)
    return refusal ?? c.json({ key })
  }
  return mount(defineForm('f', fields, form), { initial: record.load, onSubmit }, app)
}
