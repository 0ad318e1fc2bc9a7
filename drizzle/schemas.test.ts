// Schemas as people write them: codecs, defaults, `casing`, and keys that differ from SQL's names.
import { desc, eq, sql } from 'drizzle-orm'
import * as mysql from 'drizzle-orm/mysql-core'
import * as pg from 'drizzle-orm/pg-core'
import * as sqlite from 'drizzle-orm/sqlite-core'
import { Hono } from 'hono'
import { beforeEach, expect, onTestFinished, test } from 'vitest'
import { defineForm, field, formRoutes } from '../index.ts'
import { onEveryDatabase } from '../test/databases.ts'
import { open } from '../test/page.ts'
import { codes, on, run } from '../test/records.ts'
import { fieldsOf, sqlOptions, sqlRecord, sqlRows, sqlSearch } from './index.ts'

const TYPES = {
  sqlite: {
    sql: 'filled_at integer, opened_at integer, sealed integer, extra text, seeds blob',
    core: sqlite,
    table: sqlite.sqliteTable,
    serial: () => sqlite.integer().primaryKey(),
    columns: () => ({
      filledAt: sqlite.integer({ mode: 'timestamp' }),
      openedAt: sqlite.integer({ mode: 'timestamp_ms' }),
      sealed: sqlite.integer({ mode: 'boolean' }),
      extra: sqlite.text({ mode: 'json' }),
      seeds: sqlite.blob({ mode: 'bigint' }),
      price: sqlite.numeric(),
    }),
  },
  postgres: {
    sql: 'filled_at timestamp, opened_at timestamptz, sealed boolean, extra jsonb, seeds bigint',
    core: pg,
    table: pg.pgTable,
    serial: () => pg.serial().primaryKey(),
    columns: () => ({
      filledAt: pg.timestamp(),
      openedAt: pg.timestamp({ withTimezone: true }),
      sealed: pg.boolean(),
      extra: pg.jsonb(),
      seeds: pg.bigint({ mode: 'bigint' }),
      price: pg.numeric({ precision: 8, scale: 2 }),
    }),
  },
  mysql: {
    sql: 'filled_at datetime, opened_at timestamp(3) null, sealed boolean, extra json, seeds bigint',
    core: { ...mysql, integer: mysql.int },
    table: mysql.mysqlTable,
    serial: () => mysql.int().autoincrement().primaryKey(),
    columns: () => ({
      filledAt: mysql.datetime(),
      openedAt: mysql.timestamp({ fsp: 3 }),
      sealed: mysql.boolean(),
      extra: mysql.json(),
      seeds: mysql.bigint({ mode: 'bigint' }),
      price: mysql.decimal({ precision: 8, scale: 2 }),
    }),
  },
}

const tablesFor = (flavour) => ({
  hf_shelves: 'id integer primary key, room varchar(9), name varchar(9)',
  hf_jars: `id varchar(40) primary key, name varchar(9) not null unique, shelf_id integer, tags varchar(40),
    stamp varchar(9), price decimal(8, 2), ${TYPES[flavour].sql}`,
  hf_jar_notes: 'id SERIAL, jar_id varchar(40), body varchar(9), author varchar(9)',
})

const schemaFor = ({ core, table, serial, columns }) => {
  const words = core.customType({
    dataType: () => 'varchar(40)',
    toDriver: (list) => list.join('|'),
    fromDriver: (text) => text.split('|'),
  })
  return {
    shelves: table('hf_shelves', {
      id: core.integer().primaryKey(),
      room: core.text(),
      name: core.text(),
    }),
    jars: table('hf_jars', {
      id: core
        .text()
        .primaryKey()
        .$defaultFn(() => crypto.randomUUID()),
      label: core.text('name').notNull(),
      shelfId: core.integer(),
      tags: words(),
      stamp: core
        .text()
        .$defaultFn(() => 'made')
        .$onUpdate(() => 'changed'),
      ...columns(),
    }),
    notes: table('hf_jar_notes', {
      id: serial(),
      jarId: core.text(),
      body: core.text(),
      author: core.text().$defaultFn(() => 'nobody'),
    }),
  }
}

const suite = (connection) => {
  const { flavour } = connection
  const db = () => connection.drizzle
  const { shelves, jars, notes } = schemaFor(TYPES[flavour])
  const config = { table: jars, children: { notes: { parent: notes.jarId } } }
  const record = sqlRecord(db, config)
  const stored = async () => (await db().select().from(jars).where(eq(jars.id, 'j')))[0]
  const TEA = {
    id: 'j',
    label: 'Tea',
    shelfId: 1,
    tags: ['a', 'b'],
    filledAt: new Date('2026-07-01T10:00:30Z'),
    openedAt: new Date('2026-07-02T10:00:30.123Z'),
    sealed: true,
    extra: { deep: [1] },
    seeds: 2n ** 40n,
    price: '1.25',
  }

  beforeEach(async () => {
    for (const table of [notes, jars, shelves]) await db().delete(table)
    await db()
      .insert(shelves)
      .values([
        { id: 1, room: 'attic', name: 'Top' },
        { id: 2, room: 'attic', name: 'Low' },
      ])
    await db().insert(jars).values(TEA)
  })

  test('what Drizzle wrote is loaded, with times as text', async () => {
    const { filledAt, openedAt, ...loaded } = await record.at('j').load(on())
    expect({ ...loaded, filledAt: new Date(filledAt), openedAt: new Date(openedAt) }).toEqual({
      ...TEA,
      stamp: 'made',
      notes: [],
    })
  })

  test('a new record is written as Drizzle would, with its defaults', async () => {
    const { key } = await record.save(
      { ...TEA, id: null, label: 'Jam', notes: [{ body: 'a' }, { body: 'b' }, { body: 'c' }] },
      on(),
    )
    const [row] = await db().select().from(jars).where(eq(jars.id, key))
    expect(row).toEqual({ ...(await stored()), id: key, label: 'Jam' })
    expect(await db().select().from(notes).orderBy(notes.id)).toMatchObject(
      [...'abc'].map((body) => ({ body, jarId: key, author: 'nobody' })),
    )
  })

  test('a form of fieldsOf changes only what was typed', async () => {
    const room = field.select({ options: ['attic', 'cellar'], storeAs: false, default: 'attic' })
    const options = sqlOptions(db, {
      value: shelves.id,
      label: shelves.name,
      by: { room: shelves.room },
    })
    const form = defineForm('jar', {
      room,
      ...fieldsOf(jars, {
        id: true,
        label: { check: record.unique(jars.label) },
        shelfId: { dependsOn: { room }, options },
        tags: field.commaText(),
        filledAt: { timeZone: 'Europe/Berlin' },
        openedAt: true,
        sealed: true,
        seeds: true,
        price: true,
      }),
    })
    const jar = record.at('j')
    const onSubmit = async (data, c) => (await jar.save(data, c)).refusal ?? c.redirect('/', 303)
    const app = new Hono()
      .onError((error) => Promise.reject(error))
      .route('/', formRoutes(form, { initial: jar.load, onSubmit }))
    const submit = async (changes) => {
      const { status, errors } = await (await open(app, '/')).submit(changes)
      expect({ status, errors }).toEqual({ status: 303, errors: [] })
    }
    const before = await stored()
    await submit({})
    expect(await stored()).toEqual(before)
    await submit({
      shelfId: '2',
      tags: 'x, y',
      filledAt: '2026-01-05T12:00',
      sealed: false,
      seeds: '9007199254740993',
      price: '2.75',
    })
    expect(await stored()).toMatchObject({
      shelfId: 2,
      tags: ['x', 'y'],
      filledAt: new Date('2026-01-05T11:00Z'),
      openedAt: TEA.openedAt,
      sealed: false,
      price: '2.75',
      stamp: 'changed',
    })
    expect((await jar.load(on())).seeds).toBe(9007199254740993n)
  })

  test('a refusal names the key, and undoes the whole save', async () => {
    const { key } = await record.save({ label: 'Jam' }, on())
    const jam = record.at(key)
    expect(codes(await jam.save({ label: 'Tea', notes: [{ body: 'a' }] }, on()))).toEqual({
      label: 'taken',
    })
    expect(codes(await jam.save({ filledAt: 'soon' }, on()))).toEqual({ filledAt: 'notAccepted' })
    await expect(jam.save({ label: 'Oil', notes: [{ bdy: 'a' }] }, on())).rejects.toThrow(
      '"bdy" is not a column of "hf_jar_notes"',
    )
    expect(await jam.load(on())).toMatchObject({ label: 'Jam', notes: [] })
  })

  test.runIf(flavour !== 'sqlite')("a save joins the caller's transaction", async () => {
    const attempt = db().transaction(async (transaction) => {
      const save = (label) => sqlRecord(transaction, config).save({ label }, on())
      expect([codes(await save('Tea')), codes(await save('Jam'))]).toEqual([
        { label: 'taken' },
        undefined,
      ])
      throw new Error('Undo')
    })
    await expect(attempt).rejects.toThrow('Undo')
    expect(await db().select().from(jars)).toHaveLength(1)
  })

  const page = { text: '', filters: {}, orderBy: undefined, limit: 9, offset: 0 }

  test('rows are as Drizzle reads them, and are filtered through its codecs', async () => {
    const scope = () => ({
      sealed: true,
      filledAt: TEA.filledAt,
      openedAt: TEA.openedAt,
      seeds: TEA.seeds,
    })
    const rows = sqlRows(db, { from: jars, key: jars.id, scope })
    expect(
      await rows.list({ ...page, orderBy: { column: 'filledAt', descending: true } }, on()),
    ).toEqual([await stored()])
  })

  test('a view is read by its keys', async () => {
    await run(connection.db, 'create view hf_attic as select id, name from hf_shelves')
    onTestFinished(() => run(connection.db, 'drop view hf_attic'))
    const view = { sqlite: sqlite.sqliteView, postgres: pg.pgView, mysql: mysql.mysqlView }[flavour]
    const from = view('hf_attic').as((query) =>
      query.select({ code: shelves.id, title: shelves.name }).from(shelves),
    )
    const options = await sqlOptions(db, { from, value: 'code', label: 'title' })({}, on())
    expect(options.map(({ label }) => label)).toEqual(['Low', 'Top'])
  })

  test('a table may be joined to itself', async () => {
    const next = TYPES[flavour].core.alias(shelves, 'next')
    const from = db()
      .select({ id: shelves.id, next: next.name })
      .from(shelves)
      .leftJoin(next, eq(next.id, sql`${shelves.id} + 1`))
    const rows = sqlRows(db, { from, key: shelves.id, search: next.name })
    expect(await rows.list({ ...page, text: 'low' }, on())).toEqual([{ id: 1, next: 'Low' }])
  })

  test.runIf(flavour === 'sqlite')('a date in a numeric column keeps its notation', async () => {
    await db().update(jars).set({ price: '2021-01-01 00:00:00' })
    await record.at('j').save({ price: '2026-05-10' }, on())
    expect((await stored()).price).toBe('2026-05-10 00:00:00')
  })

  test.runIf(flavour === 'postgres')('a table may be in a schema of its own', async () => {
    const name = `hf_${crypto.randomUUID().slice(0, 8)}`
    await run(
      connection.db,
      `create schema ${name}`,
      `create table ${name}.hf_jars (id serial primary key, short_name varchar(2), big bigint[])`,
    )
    onTestFinished(() => run(connection.db, `drop schema ${name} cascade`))
    const table = pg.pgSchema(name).table('hf_jars', {
      id: pg.serial().primaryKey(),
      shortName: pg.text(),
      big: pg.bigint({ mode: 'bigint' }).array(),
    })
    const other = sqlRecord(db, { table })
    expect(codes(await other.save({ shortName: 'abc' }, on()))).toEqual({ shortName: 'tooLong' })
    const { key } = await other.save({ shortName: 'ab', big: [7n] }, on())
    expect(await other.at(key).load(on())).toEqual({ id: key, shortName: 'ab', big: [7n] })
  })

  test.runIf(flavour === 'postgres')('an array of timestamps is in UTC, as one is', async () => {
    await run(connection.db, 'create table hf_rounds (id serial primary key, times timestamp[])')
    onTestFinished(() => run(connection.db, 'drop table hf_rounds'))
    const table = pg.pgTable('hf_rounds', {
      id: pg.serial().primaryKey(),
      times: pg.timestamp().array(),
    })
    const rounds = sqlRecord(db, { table })
    const { key } = await rounds.save({ times: ['2026-07-01T12:00+02:00'] }, on())
    expect(await db().select().from(table)).toEqual([
      { id: key, times: [new Date('2026-07-01T10:00Z')] },
    ])
    expect((await rounds.at(key).load(on())).times).toEqual(['2026-07-01T10:00:00Z'])
  })

  test('a join may have two columns of one name', async () => {
    const from = (db) =>
      db
        .select({
          id: jars.id,
          label: jars.label,
          shelf: shelves.name,
          twice: sql`${shelves.id} * 2`.mapWith(Number),
        })
        .from(jars)
        .leftJoin(shelves, eq(shelves.id, jars.shelfId))
    const rows = sqlRows(db, { from, key: jars.id, search: [jars.label, 'shelf'] })
    expect(await rows.list({ ...page, text: 'top tea' }, on())).toEqual([
      { id: 'j', label: 'Tea', shelf: 'Top', twice: 2 },
    ])
    const source = sqlSearch(db, {
      from: from(db()),
      value: jars.id,
      label: shelves.name,
      orderBy: desc(jars.label),
    })
    expect(await source.search({ ...page, text: 't' }, {}, on())).toEqual([
      { value: 'j', label: 'Top' },
    ])

    await expect(sqlRows(db, { from, key: shelves.id }).list(page, on())).rejects.toThrow(
      'hf_shelves.id',
    )
    await expect(
      sqlRows(db, { from: async (db) => from(db), key: 'id' }).list(page, on()),
    ).rejects.toThrow('`async`')
    await expect(
      sqlRows(db, { from, key: 'id', scope: () => ({ tenant: 1 }) }).list(page, on()),
    ).rejects.toThrow('"tenant"')
  })
}

onEveryDatabase(tablesFor, suite, ['Drizzle'])
