// What a large form costs the compiler, against one of a single field. It reads the built package.
import { execFileSync } from 'node:child_process'
import { mkdirSync, writeFileSync } from 'node:fs'
import { median, ratio } from './measure.ts'

const ROUNDS = 7
// Not in bench/, whose own package.json would hide the package's name.
const FOLDER = 'types.generated'

const times = (count: number, line: (n: number) => string) =>
  Array.from({ length: count }, (_, n) => line(n)).join(',\n')

const FIELDS = [
  'field.text({ required: true, schema: z.string().min(3) })',
  'field.integer({ min: 1 })',
  "field.select({ required: true, options: ['a', 'b'] })",
  'field.select({ dependsOn: { parent }, options: ({ parent }) => [parent] })',
  'field.date()',
]
const COLUMNS = ['text().notNull()', 'integer()', 'boolean()', 'numeric()', 'timestamp()']

const formOf = (count: number) => `
  import { defineForm, field, formRoutes } from 'hono-htmx-forms'
  import { z } from 'zod'
  const parent = field.select({ required: true, options: ['x', 'y'] })
  const form = defineForm('f', { parent, ${times(count, (n) => `f${n}: ${FIELDS[n % FIELDS.length]}`)} })
  export const app = formRoutes(form, { onSubmit: (data, c) => c.text(data.f0.trim()) })
`

const tableOf = (count: number) => `
  import { boolean, integer, numeric, pgTable, serial, text, timestamp } from 'drizzle-orm/pg-core'
  import { drizzle } from 'drizzle-orm/pglite'
  import { defineForm, formRoutes } from 'hono-htmx-forms'
  import { fieldsOf, sqlRecord } from 'hono-htmx-forms/drizzle'
  const table = pgTable('t', {
    id: serial().primaryKey(),
    ${times(count, (n) => `c${n}: ${COLUMNS[n % COLUMNS.length]}`)}
  })
  const record = sqlRecord(drizzle(), { table })
  const form = defineForm('f', fieldsOf(table, { ${times(count, (n) => `c${n}: true`)} }))
  export const app = formRoutes(form, {
    initial: record.load,
    onSubmit: async (data, c) => (await record.save(data, c)).refusal ?? c.text(data.c0.trim()),
  })
`

const OPTIONS = '--ignoreConfig --noEmit --strict --skipLibCheck --module nodenext'.split(' ')

/** Milliseconds for a whole run of `tsc`, which throws if the program does not compile. */
const check = (source: string) => {
  const file = `${FOLDER}/app.ts`
  writeFileSync(file, source)
  const start = performance.now()
  execFileSync('node_modules/.bin/tsc', [...OPTIONS, file], { stdio: 'inherit' })
  return performance.now() - start
}

const cases = {
  '100 fields against 1': [formOf(1), formOf(100)],
  'fieldsOf, 50 columns against 1': [tableOf(1), tableOf(50)],
}

mkdirSync(FOLDER, { recursive: true })
const table = {}
for (const [name, [smallSource, largeSource]] of Object.entries(cases)) {
  const [small, large] = [[], []]
  for (let round = 0; round < ROUNDS; round++) {
    small.push(check(smallSource))
    large.push(check(largeSource))
  }
  table[name] = { ms: Math.round(median(large)), ratio: Number(ratio(large, small).toFixed(2)) }
}
console.table(table)
