import type { Context } from 'hono'
import type { Generated, Kysely } from 'kysely'
import { expectTypeOf } from 'vitest'
import { defineForm, field, importRoutes, resourceRoutes } from '../index.ts'
import { sqlRecord, sqlRows } from '../kysely/index.ts'
import { defineGrid } from '../widgets/index.ts'

declare const db: Kysely<{ jars: { id: Generated<number>; name: string; size: number } }>

const jars = {
  record: sqlRecord(db, { table: 'jars', key: 'id' }),
  grid: defineGrid('jars', {
    caption: 'Jars',
    rows: sqlRows(db, { from: 'jars', key: 'id' }),
    columns: { name: 'Name' },
  }),
  page: (_: unknown, c: Context) => c.text(''),
  allow: () => true,
}
const form = defineForm('jar', { name: field.text({ required: true }) })
const wider = defineForm('jar', { ...form.fields, litres: field.integer({ required: true }) })

resourceRoutes({ ...jars, form })

resourceRoutes({
  ...jars,
  form: wider,
  afterLoad: (values) => {
    expectTypeOf(values.size).toEqualTypeOf<number | undefined>()
    return { ...values, litres: values.size }
  },
  beforeSave: ({ litres, ...data }) => ({ ...data, size: litres }),
})

const sized = defineForm('jar', {
  size: field.integer({ required: true, writeOnly: true }),
  name: field.password({ keepEmpty: true }),
})
resourceRoutes({ ...jars, form: sized })
resourceRoutes({
  ...jars,
  form: sized,
  beforeSave: (data) => {
    expectTypeOf(data).toEqualTypeOf<{ size: number; name?: string }>()
    return data
  },
})
importRoutes(sized, {
  onImport: (_data, _c, { values }) =>
    expectTypeOf(values).toEqualTypeOf<{ size: number; name?: string }>(),
})

// @ts-expect-error: the table has no `litres`
resourceRoutes({ ...jars, form: wider })

// @ts-expect-error: nor a `weight`
resourceRoutes({ ...jars, form, beforeSave: (data) => ({ ...data, weight: 1 }) })

// @ts-expect-error: `allow` is required
resourceRoutes({ ...jars, form, allow: undefined })
