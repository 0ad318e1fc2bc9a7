import type { Context } from 'hono'
import type { ColumnType, Generated, JSONColumnType, Kysely } from 'kysely'
import { expectTypeOf } from 'vitest'
import type { ValueOf } from '../form/definition/field.ts'
import { defineForm, field, formRoutes, optionOf } from '../index.ts'
import { defineGrid } from '../widgets/index.ts'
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

// A column takes whatever is written in its own type.
declare const typed: Kysely<{
  things: {
    id: Generated<bigint>
    flag: string
    price: number
    weight: ColumnType<string, number | string, number | string>
    tags: JSONColumnType<string[]>
    days: Date[]
    span: { hours?: number; toPostgres(): string }
    photo: Buffer | null
  }
  holidays: { thing: bigint; day: Date }
}>
const things = sqlRecord(typed, {
  table: 'things',
  key: 'id',
  children: { holidays: { table: 'holidays', parent: 'thing', value: 'day' } },
})
things.save({ flag: true, price: '1.50', weight: 1.5, tags: ['a'] as const, span: 'PT1H' }, c)
things.save({ days: ['2026-05-10'], holidays: ['2026-05-10'], photo: new File([], 'a') }, c)
const thing = await things.load(c)
expectTypeOf(thing.span).toEqualTypeOf<string | undefined>()
expectTypeOf(thing.holidays).toEqualTypeOf<string[] | undefined>()
// @ts-expect-error: the column is not nullable
things.save({ price: null }, c)

// Numbers load into any field for numbers, however the driver gives them.
const amounts = defineForm('amounts', {
  price: field.money({ required: true }),
  weight: field.decimal({ required: true }),
  id: field.integer(),
})
formRoutes(amounts, {
  initial: things.load,
  onSubmit: async (data, c) => (await things.save(data, c)).refusal ?? c.text('Saved'),
})
// @ts-expect-error: no number
formRoutes(amounts, { initial: () => ({ weight: 'heavy' }) })
// @ts-expect-error: no amount
formRoutes(amounts, { initial: () => ({ price: true }) })
// @ts-expect-error: not a column of the child
record.save({ streets: [{ id: null, nmae: 'B' }] }, c)

// An option carries further columns.
const founded = sqlSearch(db, { ...towns, label: ['name', 'land'], columns: ['founded'] })
field.text({
  dependsOn: { town: optionOf(field.chooser({ required: true, options: founded })) },
  check: (_, { town }) => void expectTypeOf(town.founded).toEqualTypeOf<Date | null>(),
})

const rows = sqlRows(db, { from: 'towns', key: 'id' })
defineGrid('g', { caption: 'A', rows, columns: { link: { label: 'B', cell: (row) => row.name } } })
// @ts-expect-error: neither a column nor drawn by a cell
defineGrid('g', { caption: 'A', rows, columns: { title: 'B' } })
