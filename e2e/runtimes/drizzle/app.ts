// A user's app with Drizzle, and with neither Kysely nor a schema library. It prints its replies.
import { integer, sqliteTable, text } from 'drizzle-orm/sqlite-core'
import { drizzle } from 'drizzle-orm/sqlite-proxy'
import { defineForm, formRoutes } from 'hono-htmx-forms'
import { fieldsOf, sqlOptions } from 'hono-htmx-forms/drizzle'

const sizes = sqliteTable('sizes', { id: integer().primaryKey(), name: text().notNull() })
const shirts = sqliteTable('shirts', { slogan: text({ length: 40 }).notNull(), size: integer() })

// Answers a query with its own SQL. The SQL suite has the real databases.
const db = drizzle(async (sql) => ({ rows: [[1, sql]] }))

const options = sqlOptions(db, { value: sizes.id, label: sizes.name })
const shirt = defineForm('shirt', fieldsOf(shirts, { slogan: true, size: { options } }))

const app = formRoutes(shirt, {
  onSubmit: (data, c) => c.json(data satisfies { slogan: string; size: number | null }),
})

const body = new URLSearchParams('slogan=Hello&size=1')
console.log(await (await app.request('/')).text())
console.log(await (await app.request('/', { method: 'POST', body })).text())
