// Values of each column type in `by` and `scope`, in searches and as keys.
import { CamelCasePlugin, CompiledQuery, sql } from 'kysely'
import { afterEach, beforeAll, describe, expect, test, vi } from 'vitest'
import { defineForm, field } from '../index.ts'
import { contextWith } from '../test/context.ts'
import { onEveryDatabase } from '../test/databases.ts'
import { mount, optionsOf } from '../test/mount.ts'
import { sqlOptions, sqlRecord, sqlRows, sqlSearch } from './index.ts'

const [BELOW, BIG] = ['9007199254740992', '9007199254740993']

const tables = (flavour) => ({
  hf_typed: `id integer primary key, code varchar(20), flag boolean, small smallint, big_id bigint,
    day date, price decimal(8, 2), weight double precision,
    moment ${flavour === 'mysql' ? 'datetime' : 'timestamp'},
    token ${flavour === 'sqlite' ? 'text' : 'uuid'},
    bits ${flavour === 'mysql' ? 'bit(1), index (bits)' : 'boolean'}`,
})

const TOKEN = '123e4567-e89b-42d3-a456-426614174000'

const ROWS = `
  (12, '7', true, 1, ${BIG}, '2021-01-01', 1.50, 1e20, '2021-01-01T10:00:00', '${TOKEN}', true),
  (13, 'acme', false, 0, ${BELOW}, '2021-01-02', 12.25, 1, '2021-01-01T15:00:00', null, false),
  (120, '12 "b",{c}', null, -12, 5, null, null, null, null, null, null),
  (999, '07', null, -1, -${BIG}, '2020-01-01', null, null, null, null, null)`

onEveryDatabase(
  tables,
  (connection) => {
    const db = () => connection.db
    const c = contextWith()
    const { flavour } = connection
    const table = { from: 'hf_typed', value: 'id', label: 'code', orderBy: 'id' }
    const page = { text: '', limit: 9, offset: 0 }
    const values = (options) => options.map(({ value }) => value)

    beforeAll(() => sql`insert into hf_typed values ${sql.raw(ROWS)}`.execute(db()))
    afterEach(() => vi.unstubAllEnvs())

    /** Checks every way of reading, with `value` as a parent, a filter and a scope. */
    const expectRows = async (column, value, ids) => {
      const by = { parent: column }
      const parents = { parent: value }
      const options = sqlOptions(db, { ...table, by })
      const source = sqlSearch(db, { ...table, by })
      const rows = sqlRows(db, { from: 'hf_typed', key: 'id', by })
      const query = { ...page, filters: parents }
      expect(values(await options(parents, c))).toEqual(ids)
      expect(await options.count(parents, c)).toBe(ids.length)
      expect(values(await source.search(page, parents, c))).toEqual(ids)
      expect(values(await source.find(['12', '13'], parents, c))).toEqual(
        ids.filter((id) => id < 14),
      )
      expect((await rows.list(query, c)).map(({ id }) => id)).toEqual(ids)
      expect(await rows.count(query, c)).toBe(ids.length)
      if (Array.isArray(value)) return
      const scoped = sqlOptions(db, { ...table, scope: () => ({ [column]: value }) })
      expect(values(await scoped({}, c))).toEqual(ids)
    }

    test.each([
      ['flag', true, [12]],
      ['flag', false, [13]],
      ['flag', 1, [12]],
      ['flag', [true, false], [12, 13]],
      ['bits', true, [12]],
      ['bits', false, [13]],
      ['small', true, [12]],
      ['small', false, [13]],
      ['code', 7, [12]],
      ['code', [7, 8], [12]],
      ['code', 0, []],
      ['code', '12 "b",{c}', [120]],
      ['code', ['NULL', '\\', 'acme'], [13]],
      ['big_id', BIG, [12]],
      ['big_id', BigInt(BIG), [12]],
      ['big_id', [BIG, '5'], [12, 120]],
      ['big_id', [BigInt(BELOW), 5], [13, 120]],
      ['price', '1.5', [12]],
      ['price', 12.25, [13]],
      ['day', '2021-01-01', [12]],
      ['moment', '2021-01-01T10:00:00', [12]],
      ['moment', ['2021-01-01T10:00:00', '2021-01-01T11:00:00'], [12]],
      ['token', TOKEN, [12]],
    ])('%s = %o finds %j', async (column, value, ids) => {
      vi.stubEnv('TZ', 'America/New_York')
      await expectRows(column, value, ids)
    })

    test.runIf(flavour === 'postgres')('compares a Date with an instant', async () => {
      const options = sqlOptions(db, {
        ...table,
        from: () => sql`select id, code, moment at time zone 'UTC' as instant from hf_typed`,
        scope: () => ({ instant: new Date('2021-01-01T10:00:00Z') }),
      })
      expect(values(await options({}, c))).toEqual([12])
    })

    test.each([
      ['id', 3000000000, []],
      ['id', [3000000000, 12, 'abc'], [12]],
      ['id', '12abc', []],
      ['id', 12.5, []],
      ['small', 'abc', []],
      ['small', '', []],
      ['big_id', '9'.repeat(30), []],
      ['flag', 'maybe', []],
      ['day', '2021-02-31', []],
      ['day', 'soon', []],
      ['token', 'abc', []],
      ['code', 'a\0', []],
    ])('%s cannot hold %j, which finds %j', expectRows)

    test.runIf(flavour === 'postgres')('does not hide bad data or a bad query', async () => {
      for (const query of [
        sql`select cast(code as integer) as id, code, small from hf_typed`,
        sql`select * from hf_typed where id = 'abc'`,
      ]) {
        const options = sqlOptions(db, { ...table, from: () => query, by: { small: 'small' } })
        await expect(options({ small: 0 }, c)).rejects.toThrow('invalid input syntax')
      }
    })

    test('`unique` compares booleans', async () => {
      const record = sqlRecord(db, { table: 'hf_typed', key: 'id', editing: () => '12' })
      for (const column of ['flag', 'small']) {
        expect(await record.unique(column)(true, {}, c)).toBeUndefined()
        expect(await record.unique(column)(false, {}, c)).toBeDefined()
        const within = record.unique('code', { by: { parent: column } })
        expect(await within('acme', { parent: true }, c)).toBeUndefined()
        expect(await within('acme', { parent: false }, c)).toBeDefined()
      }
    })

    describe('a scope', () => {
      const scoped = (given) => sqlOptions(db, { ...table, scope: () => given })({}, c)

      test.each([[undefined], [null], [false], [7], ['id'], [[]], [new Map([['id', 12]])]])(
        'of %o throws',
        (given) => expect(scoped(given)).rejects.toThrow('must give an object'),
      )

      test.each([undefined, Number.NaN, Promise.resolve(12)])('with the value %o throws', (id) =>
        expect(scoped({ id })).rejects.toThrow('no value for "id"'),
      )

      test('with an object for a value shows nothing', async () => {
        expect(await scoped({ id: { id: 1 } }).catch(() => [])).toEqual([])
      })

      test('of {} allows every row', async () => expect(await scoped({})).toHaveLength(4))
    })

    describe('64-bit keys', () => {
      const big = { ...table, value: 'big_id' }
      const ALL = [BIG, BELOW, '5', `-${BIG}`]

      test('are exact as options', async () => {
        const source = sqlSearch(db, big)
        expect(values(await sqlOptions(db, big)({}, c)).map(String)).toEqual(ALL)
        expect(values(await source.search(page, {}, c)).map(String)).toEqual(ALL)
        expect(await source.find([BIG], {}, c)).toMatchObject([{ label: '7' }])
        expect(await source.find([BELOW], {}, c)).toMatchObject([{ label: 'acme' }])
      })

      test('are exact in a computed column', async () => {
        const from = () => sql`select big_id + 0 as big_id, code from hf_typed`
        expect(await sqlSearch(db, { ...big, from }).find([BIG], {}, c)).toMatchObject([
          { label: '7' },
        ])
      })

      test('are exact in rows, which gain no column and keep their floats', async () => {
        const camel = () => db().withPlugin(new CamelCasePlugin())
        const rows = sqlRows(camel, { from: 'hfTyped', key: 'bigId' })
        const listed = await rows.list({ ...page, filters: {}, orderBy: { column: 'id' } }, c)
        expect(listed.map(({ bigId }) => `${bigId}`)).toEqual(ALL)
        expect(Object.keys(listed[0])).toHaveLength(11)
        expect(await rows.find([BIG], {}, c)).toMatchObject([{ id: 12, weight: 1e20 }])
      })

      test('go through a form', async () => {
        const one = field.select({ options: sqlOptions(db, big) })
        const form = defineForm('f', { one, other: field.chooser({ options: sqlSearch(db, big) }) })
        const { get, post } = mount(form, {
          onSubmit: (data, c) => c.text(`${data.one} ${data.other}`),
        })
        expect(optionsOf((await get()).html, 'one').slice(1)).toEqual(ALL)
        expect((await post({ one: BIG, other: BIG })).html).toBe(`${BIG} ${BIG}`)
      })
    })

    describe('a prefix', () => {
      const search = async (column, text, from = 'hf_typed') =>
        values(
          await sqlSearch(db, { ...table, from, search: column }).search({ ...page, text }, {}, c),
        )

      test.each([
        ['id', '12', [12, 120]],
        ['id', '012', []],
        ['id', '1e1', []],
        ['id', '+12', []],
        ['small', '-', [120, 999]],
        ['small', '-1', [120, 999]],
        ['price', '12.', [13]],
        ['day', '2021', [12, 13]],
        ['code', '12', [120]],
        ['code', '0', [999]],
      ])('of %s: %j finds %j', async (column, text, ids) => {
        expect(await search(column, text)).toEqual(ids)
      })

      test('of a computed number', async () => {
        const from = () => sql`select id + 0 as id, code from hf_typed`
        expect(await search('id', '12', from)).toEqual([12, 120])
      })
    })

    test.runIf(flavour === 'postgres' || connection.driver === 'node:sqlite').each(['ac', '12'])(
      'the documented index serves a scoped search for %j in order',
      async (text) => {
        const sqlite = flavour === 'sqlite'
        const folded = sqlite ? 'code collate nocase' : '(lower(code) collate "C")'
        const index = `create index if not exists hf_typed_code on hf_typed (small, ${folded}, id)`
        await sql.raw(index).execute(db())
        const spy = vi.spyOn(db().getExecutor(), 'executeQuery')
        const config = { ...table, orderBy: undefined, scope: () => ({ small: 0 }) }
        await sqlSearch(db, config).search({ ...page, text }, {}, c)
        const [[query]] = spy.mock.calls
        spy.mockRestore()
        const plan = await db()
          .connection()
          .execute(async (one) => {
            // Four rows are too few for PostgreSQL to want an index.
            if (!sqlite) await sql`set enable_seqscan = off`.execute(one)
            if (!sqlite) await sql`set enable_sort = off`.execute(one)
            const explain = `explain ${sqlite ? 'query plan' : ''} ${query.sql}`
            return JSON.stringify(
              (await one.executeQuery(CompiledQuery.raw(explain, query.parameters))).rows,
            )
          })
        expect(plan).toMatch(
          sqlite ? /\(small=\? AND code>\? AND code<\?\)/ : /Cond: \(\(small = .*>=/,
        )
        expect(plan).not.toMatch(/SCAN|TEMP B-TREE|Sort/)
      },
    )

    test('`referencedBy` can name the same table', async () => {
      const options = sqlOptions(db, { ...table, value: 'small', referencedBy: 'hf_typed.weight' })
      expect(values(await options({}, c))).toEqual([1])
    })

    test.runIf(flavour === 'postgres')('`referencedBy` follows `withSchema`', async () => {
      const schema = `hf_${crypto.randomUUID().slice(0, 8)}`
      const run = (text) => sql.raw(text).execute(db())
      await run(`create schema ${schema}`)
      try {
        await run(`create domain ${schema}.positive as integer check (value > 0)`)
        await run(
          `create table ${schema}.hf_typed (id ${schema}.positive, code text, small integer)`,
        )
        await run(`insert into ${schema}.hf_typed values (1, 'a', 2), (2, 'b', null)`)
        const tenant = () => db().withSchema(schema)
        for (const referencedBy of ['hf_typed.small', `${schema}.hf_typed.small`]) {
          expect(values(await sqlOptions(tenant, { ...table, referencedBy })({}, c))).toEqual([2])
        }
        const byId = sqlOptions(tenant, { ...table, by: { id: 'id' } })
        expect([await byId.count({ id: 1 }, c), await byId.count({ id: -1 }, c)]).toEqual([1, 0])
      } finally {
        await run(`drop schema ${schema} cascade`)
      }
    })
  },
  ['Kysely'],
)
