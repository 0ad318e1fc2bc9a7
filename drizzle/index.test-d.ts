import { desc, eq } from 'drizzle-orm'
import type { NodePgDatabase } from 'drizzle-orm/node-postgres'
import {
  bigint,
  boolean,
  integer,
  jsonb,
  numeric,
  pgTable,
  serial,
  text,
  timestamp,
  varchar,
} from 'drizzle-orm/pg-core'
import type { Context } from 'hono'
import * as v from 'valibot'
import { expectTypeOf } from 'vitest'
import type { ValueOf } from '../form/definition/field.ts'
import {
  defineForm,
  type FormValues,
  field,
  formRoutes,
  optionOf,
  resourceRoutes,
} from '../index.ts'
import { defineGrid } from '../widgets/index.ts'
import { fieldsOf, sqlOptions, sqlRecord, sqlRows, sqlSearch } from './index.ts'

declare const c: Context
declare const db: NodePgDatabase

const shelves = pgTable('shelves', {
  id: serial().primaryKey(),
  room: text().notNull(),
  name: text('shelf_name').notNull(),
  rent: numeric({ precision: 8, scale: 2 }),
})
const jars = pgTable('jars', {
  id: serial().primaryKey(),
  label: varchar({ length: 20 }).notNull(),
  size: integer(),
  lid: text({ enum: ['cork', 'screw'] }).notNull(),
  room: text(),
  shelfId: integer('shelf_id').notNull(),
  price: numeric({ precision: 8, scale: 2 }).notNull(),
  weight: numeric({ mode: 'number' }),
  seeds: bigint({ mode: 'bigint' }),
  sealed: boolean(),
  filledAt: timestamp(),
  tags: text().array(),
  extra: jsonb(),
  version: integer().notNull(),
})
const notes = pgTable('notes', {
  id: serial().primaryKey(),
  jarId: integer().notNull(),
  body: text(),
})

// Options have their columns' types.
const options = sqlOptions(db, {
  value: shelves.id,
  label: [shelves.room, shelves.name],
  columns: { rent: shelves.rent },
  orderBy: desc(shelves.rent),
})
const shelf = field.select({ required: true, options })
expectTypeOf<ValueOf<typeof shelf>>().toEqualTypeOf<number>()
field.text({
  dependsOn: { shelf: optionOf(shelf) },
  check: (_, { shelf }) => void expectTypeOf(shelf.rent).toEqualTypeOf<string | null>(),
})
const seeds = field.chooser({
  options: sqlSearch((_c) => db, { value: jars.seeds, label: jars.label }),
})
expectTypeOf<ValueOf<typeof seeds>>().toEqualTypeOf<string | null>()

// A query's parents come from dependsOn.
const { room } = fieldsOf(jars, { room: { options: ['attic', 'cellar'] } })
const inRoom = field.select({
  dependsOn: { room },
  options: sqlOptions(db, {
    from: (db, { room }) => {
      expectTypeOf(room).toEqualTypeOf<'attic' | 'cellar'>()
      return db
        .select({ code: shelves.id, title: shelves.name })
        .from(shelves)
        .where(eq(shelves.room, room))
    },
    value: 'code',
    label: 'title',
  }),
})
expectTypeOf<ValueOf<typeof inRoom>>().toEqualTypeOf<number | null>()
// @ts-expect-error: no such column
sqlOptions(db, { from: shelves, value: 'id', label: 'title' })

const jar = defineForm('jar', {
  room,
  ...fieldsOf(jars, {
    id: true,
    label: { hint: 'As on the lid', check: (label) => (label.length > 1 ? undefined : 'No') },
    size: { required: true, min: 1, schema: v.picklist([1, 2]) },
    lid: true,
    shelfId: {
      dependsOn: { room },
      options: ({ room }) => [{ value: room.length, label: room satisfies 'attic' | 'cellar' }],
    },
    price: { currency: 'EUR' },
    weight: field.money(),
    seeds: true,
    sealed: true,
    filledAt: { timeZone: 'Europe/Paris', when: (_, c) => c.get('isStaff') },
    tags: { options: ['tea', 'jam'] },
    version: field.hidden(),
  }),
  notes: field.rows(fieldsOf(notes, { id: true, body: true })),
})
expectTypeOf<FormValues<typeof jar>>().toEqualTypeOf<{
  room: 'attic' | 'cellar' | null
  id: number | null
  label: string
  size: 1 | 2
  lid: 'cork' | 'screw'
  shelfId: number
  price: string
  weight: string | null
  seeds: string | null
  sealed: boolean
  filledAt: string | null
  tags: ('tea' | 'jam')[]
  version: string | null
  notes: { id: number | null; body: string | null }[]
}>()
expectTypeOf<FormValues<typeof jar, 'edit'>>()
  .pick<'lid' | 'shelfId' | 'filledAt' | 'tags'>()
  .toEqualTypeOf<{
    lid: 'cork' | 'screw'
    shelfId: number
    filledAt?: string | null
    tags: ('tea' | 'jam')[]
  }>()
const loose = defineForm(
  'jar',
  fieldsOf(jars, {
    label: { required: false, writeOnly: true },
    lid: { required: false },
    size: { options: [1, 2] },
    room: true,
    weight: true,
    sealed: true,
  }),
)
expectTypeOf<FormValues<typeof loose, 'edit'>>().toEqualTypeOf<{
  label?: string | null
  lid?: 'cork' | 'screw' | null
  size?: 1 | 2 | null
  room: string | null
  weight: number | null
  sealed: boolean
}>()
const chained = fieldsOf(jars, {
  shelfId: {
    dependsOn: { room },
    options: sqlOptions(db, { value: shelves.id, label: shelves.name, by: { room: shelves.room } }),
  },
  size: {
    options: sqlSearch(db, {
      value: shelves.id,
      label: shelves.name,
      columns: { rent: shelves.rent },
    }),
  },
})
expectTypeOf<ValueOf<typeof chained.shelfId>>().toEqualTypeOf<number>()
expectTypeOf<ValueOf<ReturnType<typeof rentOf>>>().toHaveProperty('rent')
const rentOf = () => optionOf(fieldsOf(jars, { shelfId: { options } }).shelfId)

// A schema that is made from the table allows its blanks.
fieldsOf(jars, { size: { schema: v.nullish(v.number()) } })

// A row can start a form as Drizzle gives it.
const visits = pgTable('visits', { at: timestamp() })
formRoutes(defineForm('visit', fieldsOf(visits, { at: { timeZone: 'UTC' } })), {
  initial: async () => (await db.select().from(visits))[0],
})

// @ts-expect-error: no such column
fieldsOf(jars, { lable: true })
// @ts-expect-error: no such option
fieldsOf(jars, { label: { hint: 'A', hnit: 'B' } })
// @ts-expect-error: JSON has no kind of its own
fieldsOf(jars, { extra: true })
// @ts-expect-error: the wrong type for the option
fieldsOf(jars, { size: { min: 'one' } })

const record = sqlRecord(db, {
  table: jars,
  version: jars.version,
  children: { notes: { parent: notes.jarId } },
})
const strict = sqlRecord(db, {
  table: jars,
  version: jars.version,
  children: { notes: { table: notes, parent: notes.jarId } },
})
formRoutes(jar, {
  initial: record.load,
  onSubmit: async (data, c) => (await record.save(data, c)).refusal ?? c.text('Saved'),
})
formRoutes(jar, {
  initial: strict.load,
  onSubmit: async (data, c) => (await strict.save(data, c)).refusal ?? c.text('Saved'),
})
formRoutes(
  defineForm('numbers', {
    price: field.decimal({ required: true }),
    seeds: field.integer(),
    size: field.money(),
  }),
  {
    initial: record.load,
    onSubmit: async (data, c) => (await record.save(data, c)).refusal ?? c.text('Saved'),
  },
)
field.text({ check: [record.unique(jars.label), record.unique('label')] })
expectTypeOf((await record.save({}, c)).key).toEqualTypeOf<number | undefined>()
expectTypeOf((await record.load(c)).filledAt).toEqualTypeOf<string | null | undefined>()
// @ts-expect-error: not a column
record.save({ lable: 'A', size: null }, c)
// @ts-expect-error: not a column of the child
strict.save({ notes: [{ id: null, bdy: 'A' }] }, c)
// @ts-expect-error: the wrong type for the column
record.save({ label: 1 }, c)
// @ts-expect-error: the column is not nullable
record.save({ price: null }, c)

const rows = sqlRows(db, {
  from: db
    .select({ id: jars.id, shelf: shelves.name })
    .from(jars)
    .leftJoin(shelves, eq(shelves.id, jars.shelfId)),
  key: jars.id,
  search: ['shelf'],
})
defineGrid('g', {
  caption: 'A',
  rows,
  columns: { shelf: { label: 'B', cell: (row) => row.shelf?.trim() } },
})
const all = sqlRows(db, { from: jars, key: 'id' })
// @ts-expect-error: neither a column nor drawn by a cell
defineGrid('g', { caption: 'A', rows: all, columns: { title: 'B' } })

const page = () => new Response()
const grid = defineGrid('jars', { caption: 'Jars', rows: all, columns: { label: 'Label' } })
resourceRoutes({ form: jar, grid, record: strict, page, allow: () => true })
const stray = defineForm('stray', { label: field.text({ required: true }), lable: field.text() })
// @ts-expect-error: a field that is no column
resourceRoutes({ form: stray, grid, record, page, allow: () => true })
