// How a table's export and import grow from 10,000 rows to 100,000, through its pages and SQLite.
import assert from 'node:assert/strict'
import { DatabaseSync } from 'node:sqlite'
import { Kysely } from 'kysely'
import { defineForm, field, resourceRoutes } from '../index.ts'
import { nodeSqliteDialect, sqlRecord, sqlRows } from '../kysely/index.ts'
import { importFile } from '../test/shop.ts'
import { defineGrid } from '../widgets/index.ts'
import { cpu, median, ratio } from './measure.ts'

const [SMALL, LARGE] = [10_000, 100_000]
const ROUNDS = 3

const form = defineForm('item', {
  name: field.text({ required: true }),
  finish: field.select({ options: ['Oak', 'Ash'] }),
  quantity: field.integer({ min: 0 }),
  ordered: field.date(),
})

const officeFor = (database: DatabaseSync) => {
  const db = new Kysely({ dialect: nodeSqliteDialect(database) })
  return resourceRoutes({
    form,
    record: sqlRecord(db, { table: 'items', key: 'id' }),
    grid: defineGrid('items', {
      caption: 'Items',
      rows: sqlRows(db, { from: 'items', key: 'id' }),
      columns: { name: 'Name', finish: 'Finish', quantity: 'Quantity', ordered: 'Ordered' },
      download: true,
    }),
    allow: () => true,
    maxImportRows: LARGE,
    page: ({ content }, c) => c.html(content),
  })
}

const fileOf = (rows: number) => {
  const lines = Array.from({ length: rows }, (_, n) => `Table ${1e6 + n},Oak,${n % 9},2024-02-26`)
  return ['Name,Finish,Quantity,Ordered', ...lines].join('\r\n')
}

/** Follows the list's link and counts the lines, keeping none of them. */
const download = async (app) => {
  const list = await (await app.request('/')).text()
  const [, href] = /href="([^"]*download[^"]*)"/.exec(list)
  let lines = 0
  for await (const chunk of (await app.request(href.replaceAll('&amp;', '&'))).body) {
    for (const byte of chunk) if (byte === 0x0a) lines++
  }
  return lines
}

const secondsOf = async (task: () => Promise<unknown>) => {
  // Or the export would pay for collecting what the import left.
  globalThis.gc()
  const start = cpu()
  await task()
  return (cpu() - start) / 1e6
}

/** Imports a file into an empty table and exports it again. */
const sample = async (rows: number) => {
  using database = new DatabaseSync(':memory:')
  database.exec(`create table items (
    id integer primary key, name text not null, finish text, quantity integer, ordered text)`)
  const [app, file] = [officeFor(database), fileOf(rows)]
  return {
    import: await secondsOf(() => importFile(app, '/import', file)),
    export: await secondsOf(async () => assert.equal(await download(app), rows + 1)),
  }
}

await sample(SMALL) // Warms up.
const [small, large] = [[], []]
for (let round = 0; round < ROUNDS; round++) {
  small.push(await sample(SMALL))
  large.push(await sample(LARGE))
}

const table = {}
for (const task of ['import', 'export']) {
  const [few, many] = [small, large].map((samples) => samples.map((seconds) => seconds[task]))
  table[task] = {
    'CPU s, 10,000': Number(median(few).toFixed(2)),
    'CPU s, 100,000': Number(median(many).toFixed(2)),
    ratio: Number(ratio(many, few).toFixed(1)),
  }
}
console.table(table)
