import * as pg from 'drizzle-orm/pg-core'
import { expect, test } from 'vitest'
import { defineForm, field } from '../index.ts'
import { editor } from '../test/editor.ts'
import { mount } from '../test/mount.ts'
import { readField } from '../test/read-field.ts'
import { fieldsOf } from './index.ts'

const jars = pg.pgTable('jars', {
  id: pg.serial().primaryKey(),
  label: pg.varchar({ length: 5 }).notNull(),
  lid: pg
    .text({ enum: ['cork', 'screw'] })
    .notNull()
    .default('screw'),
  room: pg.text(),
  size: pg.integer(),
  weight: pg.real(),
  price: pg.numeric({ precision: 8, scale: 3 }),
  ratio: pg.numeric(),
  sealed: pg.boolean().notNull(),
  day: pg.date(),
  at: pg.time(),
  filled: pg.timestamp({ mode: 'string' }),
  keeps: pg.interval(),
  tags: pg.text().array(),
  extra: pg.jsonb(),
})

test('only the columns named become fields, in that order and of their kinds', () => {
  const kinds = {
    keeps: 'duration',
    id: 'primaryKey',
    lid: 'select',
    size: 'integer',
    weight: 'decimal',
    price: 'money',
    sealed: 'checkbox',
    day: 'date',
    at: 'time',
    filled: 'dateTime',
    label: 'text',
  }
  const fields = fieldsOf(jars, Object.fromEntries(Object.keys(kinds).map((key) => [key, true])))
  expect(Object.entries(fields).map(([key, { kind }]) => [key, kind.name])).toEqual(
    Object.entries(kinds),
  )
  expect(fields.lid.options).toMatchObject({ required: true, default: 'screw' })
})

test('options are merged over the limits of the column, and a field is taken as it is', () => {
  const room = field.email()
  const fields = fieldsOf(jars, { label: { required: false, hint: 'A' }, room })
  expect(fields.label.options).toMatchObject({ required: false, maxLength: 5, hint: 'A' })
  expect(fields.room).toBe(room)
  expect(fieldsOf(jars, { ratio: { currency: 'EUR' } }).ratio.kind.name).toBe('money')
})

test('its fields judge a post, and can be parents', async () => {
  const { room } = fieldsOf(jars, { room: { options: ['attic', 'cellar'] } })
  const size = { dependsOn: { room }, options: ({ room }) => (room === 'attic' ? [1] : [2]) }
  const rest = fieldsOf(jars, {
    label: true,
    size,
    price: true,
    ratio: true,
    sealed: true,
    tags: { options: ['a', 'b'] },
  })
  const form = mount(defineForm('f', { room, ...rest }), { onSubmit: (data, c) => c.json(data) })
  expect((await form.post({ room: 'attic', size: '2', label: 'Too long' })).errors).toHaveLength(2)
  const { html } = await form.post({
    room: 'cellar',
    size: '2',
    label: 'Tea',
    price: '1.125',
    ratio: '0.12345',
    tags: 'b',
  })
  expect(JSON.parse(html)).toEqual({
    room: 'cellar',
    size: 2,
    label: 'Tea',
    price: '1.125',
    ratio: '0.12345',
    sealed: false,
    tags: ['b'],
  })
})

test("a new record starts with its columns' defaults, and a stored NULL stays", async () => {
  const posts = pg.pgTable('posts', {
    listed: pg.boolean().default(true),
    state: pg.text({ enum: ['draft', 'live'] }).default('draft'),
    tags: pg.text().array().notNull().default(['news']),
  })
  const fields = fieldsOf(posts, { listed: true, state: true, tags: { options: ['news', 'tea'] } })
  expect(await editor(fields, {}).change({})).toEqual({
    listed: true,
    state: 'draft',
    tags: ['news'],
  })
  expect(await editor(fields, { listed: null, state: null, tags: [] }).change({})).toEqual({})
})

test('a decimal gives its digits, within the places that its column has', async () => {
  expect(await readField(fieldsOf(jars, { ratio: true }).ratio, '-0.00000012')).toBe('-0.00000012')
  const stock = pg.pgTable('stock', { count: pg.numeric({ precision: 5, mode: 'number' }) })
  expect(await readField(fieldsOf(stock, { count: true }).count, '1.5')).toEqual({
    error: 'It must be a whole number',
  })
})

test('a column that is unknown, or has no kind, is named', () => {
  expect(() => fieldsOf(jars, { lable: true })).toThrow('"lable" is not a column of "jars"')
  expect(() => fieldsOf(jars, { extra: true })).toThrow('"extra" of "jars", which is jsonb')
})
