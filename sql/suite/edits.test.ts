// The rule of edits, through real forms on every driver.
import * as fc from 'fast-check'
import { Hono } from 'hono'
import { sql } from 'kysely'
import { expect, onTestFinished, test, vi } from 'vitest'
import { defineForm, field, formRoutes } from '../../index.ts'
import { onEveryDatabase } from '../../test/databases.ts'
import { COLUMNS } from '../../test/edit-columns.ts'
import { open } from '../../test/page.ts'

const SEED = Number(process.env.SEED ?? 1)

const names = Object.keys(COLUMNS)
const fields = Object.fromEntries(names.map((name) => [name, COLUMNS[name].it]))
const form = defineForm('every', { id: field.primaryKey(), ...fields })
const pick = (byFlavour, flavour) => byFlavour[flavour] ?? byFlavour

const tables = (flavour) => {
  const quote = flavour === 'mysql' ? '`' : '"'
  const columns = names.map(
    (name) => `${quote}${name}${quote} ${pick(COLUMNS[name].type, flavour)}`,
  )
  return { hf_every: `id integer primary key, ${columns}` }
}

test('the columns cover every kind of field that has a value of its own', () => {
  const kinds = new Set(Object.values(form.fields).map(({ kind }) => kind.name))
  expect(
    Object.keys(field)
      .filter((name) => !kinds.has(name))
      .sort(),
  ).toEqual(['captcha', 'computed', 'markup', 'section'])
})

onEveryDatabase(tables, (connection) => {
  const { flavour, sqlRecord } = connection
  const app = () => {
    const record = sqlRecord(connection.db, {
      table: 'hf_every',
      key: 'id',
      editing: () => 1,
      d1: connection.d1,
    })
    const onSubmit = async (data, c) => (await record.save(data, c)).refusal ?? c.redirect('/', 303)
    const routes = formRoutes(form, { initial: record.load, onSubmit })
    return new Hono().onError((error) => Promise.reject(error)).route('/', routes)
  }

  const rows = fc.record(
    Object.fromEntries(
      Object.entries(COLUMNS).map(([name, { stored, notNull }]) => [
        name,
        fc.constantFrom(...pick(stored, flavour), ...(notNull ? [] : ['null'])),
      ]),
    ),
  )

  const store = async (row) => {
    const values = names.map((name) => sql.raw(row[name]))
    await sql`delete from hf_every`.execute(connection.db)
    await sql`insert into hf_every (id, ${sql.join(names.map((name) => sql.ref(name)))})
      values (1, ${sql.join(values)})`.execute(connection.db)
  }

  /** Each column as the database itself spells it, where no driver can round or convert it. */
  const bytes = async () => {
    const spell = {
      sqlite: (column) => sql`quote(${column})`,
      postgres: (column) => sql`cast(${column} as text)`,
      mysql: (column) => sql`hex(cast(${column} as char))`,
    }[flavour]
    const columns = names.map((name) => spell(sql.ref(name)).as(name))
    return { ...(await connection.db.selectFrom('hf_every').select(columns).executeTakeFirst()) }
  }

  const save = async (page, changes) => {
    const { status, errors } = await page.submit(changes)
    expect({ status, errors }).toEqual({ status: 303, errors: [] })
  }

  const inZone = () => {
    vi.stubEnv('TZ', 'America/New_York')
    onTestFinished(() => void vi.unstubAllEnvs())
  }

  test('opening a record and saving it untouched changes no byte', async () => {
    inZone()
    const property = fc.asyncProperty(rows, async (row) => {
      await store(row)
      const before = await bytes()
      await save(await open(app(), '/'))
      expect(await bytes()).toEqual(before)
    })
    await fc.assert(property, { seed: SEED, numRuns: 15, endOnFailure: true })
  })

  test('changing one field changes only its column, and it loads back as typed', async () => {
    inZone()
    const site = app()
    const editable = names.filter((name) => COLUMNS[name].typed.length > 0)
    const samples = await fc.sample(fc.tuple(rows, fc.nat()), {
      seed: SEED,
      numRuns: editable.length,
    })
    for (const [i, [row, turn]] of samples.entries()) {
      const name = editable[i]
      const { typed, part } = COLUMNS[name]
      const control = part ? `${name}.${part}` : name
      await store(row)
      const before = await bytes()
      const page = await open(site, '/')
      const entries = typed.map((entry) => (Array.isArray(entry) ? entry : [entry]))
      const texts = (value) => (value === true ? ['on'] : value === false ? [] : [value].flat())
      const others = entries.filter(
        (entry) => `${texts(entry.at(-1))}` !== `${page.values(control)}`,
      )
      const entry = others[turn % others.length]
      const story = `${name}: ${row[name]} changed to ${JSON.stringify(entry[0])}`

      await save(page, { [control]: entry[0] })
      const after = await bytes()
      expect(
        names.filter((column) => after[column] !== before[column]),
        story,
      ).toEqual([name])
      expect((await open(site, '/')).values(control), story).toEqual(texts(entry.at(-1)))
    }
  })
})
