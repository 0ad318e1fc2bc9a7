import type { Context } from 'hono'
import type { Generated, Kysely } from 'kysely'
import { expectTypeOf } from 'vitest'
import type { ValueOf } from '../form/field.ts'
import { field } from '../index.ts'
import { defineGrid } from '../widgets.ts'
import { sqlOptions, sqlRecord, sqlRows, sqlSearch } from './index.ts'

declare const c: Context
declare const db: Kysely<{
  towns: { id: Generated<number>; land: string; name: string; founded: Date | null }
  streets: { id: Generated<number>; town: number; name: string }
}>

const towns = { from: 'towns', value: 'id', label: 'name' } as const
const land = field.select({ options: ['DE', 'FR'] })

// Values have their column's type.
const town = field.select({ required: true, options: sqlOptions(db, towns) })
expectTypeOf<ValueOf<typeof town>>().toEqualTypeOf<number>()
const one = field.chooser({ options: sqlSearch(db, { ...towns, value: 'land' }) })
expectTypeOf<ValueOf<typeof one>>().toEqualTypeOf<string | null>()
const many = field.chooser({ multiple: true, options: sqlSearch(db, towns) })
expectTypeOf<ValueOf<typeof many>>().toEqualTypeOf<number[]>()

// A query's parents come from dependsOn.
field.select({
  dependsOn: { land },
  options: sqlOptions(db, {
    from: (db, { land }) => {
      expectTypeOf(land).toEqualTypeOf<'DE' | 'FR'>()
      return db.selectFrom('towns').select(['id', 'name as title']).where('land', '=', land)
    },
    value: 'id',
    label: 'title',
  }),
})

// @ts-expect-error: no such column
sqlOptions(db, { ...towns, label: 'title' })
// @ts-expect-error: the query does not select it
sqlOptions(db, { ...towns, from: (db) => db.selectFrom('towns').select('id') })
// @ts-expect-error: no such parent
field.select({ dependsOn: { land }, options: sqlOptions(db, { ...towns, by: { lnd: 'land' } }) })

const record = sqlRecord(db, {
  table: 'towns',
  key: 'id',
  children: { streets: { table: 'streets', key: 'id', parent: 'town' } },
})
expectTypeOf((await record.load(c)).founded).toEqualTypeOf<string | null | undefined>()
const saved = await record.save({ name: 'A', streets: [{ id: null, name: 'B' }] }, c)
if (!saved.refusal) expectTypeOf(saved.key).toEqualTypeOf<number>()
// @ts-expect-error: not a column
record.save({ name: 'A', confirm: true }, c)
// @ts-expect-error: the wrong type for the column
record.save({ name: 1 }, c)

const rows = sqlRows(db, { from: 'towns', key: 'id' })
defineGrid('g', { caption: 'A', rows, columns: { link: { label: 'B', cell: (row) => row.name } } })
// @ts-expect-error: neither a column nor drawn by a cell
defineGrid('g', { caption: 'A', rows, columns: { title: 'B' } })
