// How a chooser grows: an indexed table of 1,000,000 rows against 10,000, through the whole app.

import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { DatabaseSync } from 'node:sqlite'
import { Kysely } from 'kysely'
import { assetRoutes, defineForm, field, formRoutes } from '../index.ts'
import { nodeSqliteDialect, sqlSearch } from '../kysely/index.ts'
import { cpu, median } from './measure.ts'

const [SMALL, LARGE] = [10_000, 1_000_000]
const [ROUNDS, REQUESTS] = [15, 100]
const MAX_PAGE_BYTES = 20_000

/** Names are eight scattered hex digits, so two digits match more than a page at either size. */
const createTable = (file: string, rows: number) => {
  const database = new DatabaseSync(file)
  database.exec(`
    create table places (id integer primary key, name text not null);
    with recursive n(id) as (select 1 union all select id + 1 from n where id < ${rows})
      insert into places select id, printf('%08x', id * 2654435761 % 4294967296) from n;
    create index places_name on places (name collate nocase, id)`)
  database.close()
}

/** Requests that each ask for another prefix or key, and fail on a wrong answer. */
const clientFor = (file: string, rows: number) => {
  const dialect = nodeSqliteDialect(new DatabaseSync(file))
  const db = new Kysely<{ places: { id: number; name: string } }>({ dialect })
  const options = sqlSearch(db, { from: 'places', value: 'id', label: 'name' })
  const form = defineForm('trip', { place: field.chooser({ required: true, options }) })
  const app = formRoutes(form, { onSubmit: ({ place }, c) => c.text(`saved ${place}`) })
  app.route('/', assetRoutes())
  const ask = async (expected: string, query: string, body?: Record<string, string>) => {
    const init = body && { method: 'POST', body: new URLSearchParams(body) }
    const text = await (await app.request(`/${query}`, init)).text()
    if (!text.includes(expected)) throw new Error(`Expected "${expected}" in: ${text}`)
    return text
  }
  let turn = 0
  const next = (range: number) => (++turn * 104_729) % range
  const FULL = 'Showing the first 10'
  return {
    search: () =>
      ask(FULL, `?_options=place&place._search=${next(256).toString(16).padStart(2, '0')}`),
    validate: (id = next(rows) + 1) => ask(`saved ${id}`, '', { place: `${id}` }),
    page: () => ask(FULL, '', { _action: 'update', place: '1', 'place._search': 'a' }),
  }
}

/** CPU microseconds for one request. */
const sample = async (request: () => Promise<unknown>) => {
  const start = cpu()
  for (let i = 0; i < REQUESTS; i++) await request()
  return (cpu() - start) / REQUESTS
}

const report = (what: string, unit: string, small: number, large: number) => {
  const figures = `${small.toFixed(0)} ${unit} -> ${large.toFixed(0)} ${unit}`
  console.log(`${what.padEnd(15)}${figures.padEnd(22)}x${(large / small).toFixed(2)}`)
}

/** Runs in a process of its own for each size, so that SQLite's memory counts too. */
const printPeakMemory = async (file: string, rows: number) => {
  const client = clientFor(file, rows)
  for (let round = 0; round < 10; round++) {
    await sample(client.search)
    await sample(client.validate)
  }
  console.log(process.resourceUsage().maxRSS / 1024)
}

const compare = async (folder: string) => {
  const open = (rows: number) => {
    const file = join(folder, `${rows}.sqlite`)
    createTable(file, rows)
    const args = [...process.execArgv, import.meta.filename, file, `${rows}`]
    const memory = Number(execFileSync(process.execPath, args, { encoding: 'utf8' }))
    return { ...clientFor(file, rows), memory }
  }
  const [small, large] = [open(SMALL), open(LARGE)]

  console.log(`Chooser on SQLite, ${SMALL} -> ${LARGE} rows`)
  for (const [what, request] of [
    ['Prefix search', 'search'],
    ['Validation', 'validate'],
  ] as const) {
    const [few, many]: [number[], number[]] = [[], []]
    for (let round = 0; round < ROUNDS; round++) {
      few.push(await sample(small[request]))
      many.push(await sample(large[request]))
    }
    report(what, 'µs', median(few), median(many))
  }
  report('Peak memory', 'MB', small.memory, large.memory)
  const bytes = Buffer.byteLength(await large.page())
  console.log(`${'Page'.padEnd(15)}${bytes} bytes with a choice and 10 matches`)
  assert.ok(bytes < MAX_PAGE_BYTES, 'The page must not grow with the table')
}

const [file, rows] = process.argv.slice(2)
if (file && rows) await printPeakMemory(file, Number(rows))
else {
  const folder = mkdtempSync(join(tmpdir(), 'chooser-'))
  await compare(folder).finally(() => rmSync(folder, { recursive: true }))
}
