import { integer, pgTable, serial, text } from 'drizzle-orm/pg-core'
import type { PgliteDatabase } from 'drizzle-orm/pglite'
import type { Context } from 'hono'
import { fieldsOf, sqlRecord, sqlRows } from '../drizzle/index.ts'
import { defineForm, field, resourceRoutes } from '../index.ts'
import { defineGrid } from '../widgets/index.ts'

declare const db: PgliteDatabase
const jars = pgTable('jars', { id: serial().primaryKey(), name: text().notNull(), size: integer() })

const pages = {
  record: sqlRecord(db, { table: jars }),
  grid: defineGrid('jars', {
    caption: 'Jars',
    rows: sqlRows(db, { from: jars, key: 'id' }),
    columns: { name: 'Name' },
  }),
  page: (_: unknown, c: Context) => c.text(''),
  allow: () => true,
}
const form = defineForm('jar', fieldsOf(jars, { name: true }))

resourceRoutes({ ...pages, form })
resourceRoutes({ ...pages, form, beforeSave: (data) => ({ ...data, size: data.name.length }) })

// @ts-expect-error: the table has no `litres`
resourceRoutes({ ...pages, form: defineForm('jar', { litres: field.integer() }) })
