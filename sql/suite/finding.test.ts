// Searching, sorting and paging as a person expects them, and on an index.
import { CompiledQuery } from 'kysely'
import { beforeAll, describe, expect, test } from 'vitest'
import { contextWith } from '../../test/context.ts'
import { onEveryDatabase } from '../../test/databases.ts'
import { run } from '../../test/records.ts'

const PEOPLE = [
  ['Ann', 'Lee', 'Évry', 3],
  ['ann', 'Baker', 'São Paulo', null],
  ['Lee', 'Ångström', 'Evanston', 10],
  ['Bjørn', null, 'Москва', 3],
  ['Zoë', '', 'Sao Tome d’Ivry', -1],
  ['Carl', "o'Neil", 'Ἀθήνα [old]', null],
  ['Dee', 'lee', 'Llanfairpwllgwyngyllgogérych', 3],
]

const tablesFor = (flavour) => ({
  hf_people:
    'id integer primary key, given varchar(20), family varchar(20), town varchar(40), score integer',
  hf_readings: `id bigint primary key, ratio ${flavour === 'postgres' ? 'real' : 'float'},
    taken ${{ sqlite: 'text', postgres: 'timestamp', mysql: 'datetime(6)' }[flavour]},
    grade ${flavour === 'mysql' ? "enum('low', 'mid', 'high')" : 'text'},
    code varchar(9) ${{ sqlite: '', postgres: 'collate "C"', mysql: 'collate utf8mb4_bin' }[flavour]}`,
  hf_places: 'id integer primary key, name varchar(20), size integer',
})

onEveryDatabase(tablesFor, (connection) => {
  const { flavour, sqlOptions, sqlRows, sqlSearch } = connection
  const db = () => connection.db
  const c = contextWith()
  const people = sqlRows(db, { from: 'hf_people', key: 'id', search: ['given', 'family', 'town'] })
  const first = { text: '', filters: {}, orderBy: undefined, limit: 50, offset: 0 }
  const ids = async (query) => (await people.list({ ...first, ...query }, c)).map(({ id }) => id)
  const values = async (source, text, limit = 20, offset = 0) =>
    (await source.search({ text, limit, offset }, {}, c)).map(({ value }) => value)

  beforeAll(() => {
    const rows = PEOPLE.map(([given, family, town, score], at) => ({
      id: at + 1,
      given,
      family,
      town,
      score,
    }))
    return db().insertInto('hf_people').values(rows).execute()
  })

  describe('a search', () => {
    test.each([
      ['Ann Lee', [1]],
      [' lee  ANN ', [1]],
      ['Lee, Ann', [1]],
      [',', []],
      ['o’neil', [6]],
      ["d'Ivry", [5]],
      ['evry', [1]],
      ['ÉVAN', [3]],
      ['sao paulo', [2]],
      ['sa\u0303o', [2, 5]],
      ['angstrom zoe', []],
      ['МОСКВА', [4]],
      ['gwyngyllgogerych', [7]],
      ['gwyngyllgogerycx', []],
      ['[old]', [6]],
      ['*', []],
      ['annlee', []],
      [Array.from({ length: 60 }, (_, at) => `é${at}`).join(' '), []],
    ])('of rows for %j', async (text, expected) => {
      expect(await ids({ text })).toEqual(expected)
    })

    // MariaDB follows the column's collation.
    test.runIf(flavour !== 'mysql')('takes a stroke for an accent', async () => {
      expect(await ids({ text: 'bjorn αθηνα' })).toEqual([])
      expect([await ids({ text: 'bjorn' }), await ids({ text: 'αθηνα' })]).toEqual([[4], [6]])
    })

    test('by a prefix takes either apostrophe for the other', async () => {
      const families = sqlSearch(db, { from: 'hf_people', value: 'id', label: 'family' })
      expect(await values(families, 'O’N')).toEqual([6])
    })

    const towns = sqlSearch(db, { from: 'hf_people', value: 'id', label: 'town' })
    test.each([
      ['evry', [1]],
      ['ev', [3, 1]],
      ['sao p', [2]],
      ['sao s', []],
      ['paulo', []],
      ['моск', [4]],
      ['llanfairpwllgwyngyllgogery', [7]],
    ])('by the prefix %j', async (text, expected) => {
      expect(await values(towns, text)).toEqual(expected)
    })

    test.runIf(flavour !== 'mysql')(
      'pages from the accents that were typed to the others',
      async () => {
        const pages = [0, 1, 2].map((offset) => values(towns, 'év', 1, offset))
        expect(await Promise.all(pages)).toEqual([[1], [3], []])
      },
    )

    test('looks in each column of a label, and gives further columns', async () => {
      const config = {
        from: 'hf_people',
        value: 'id',
        label: ['given', 'family'],
        columns: ['score'],
      }
      const names = sqlSearch(db, config)
      expect(await values(names, 'lee an')).toEqual([1, 3])
      expect(await values(names, '', 3)).toEqual([2, 1, 4])
      expect(await names.find(['4'], {}, c)).toEqual([{ value: 4, label: 'Bjørn', score: 3 }])
      expect((await sqlOptions(db, config)({}, c))[1]).toEqual({
        value: 1,
        label: 'Ann Lee',
        score: 3,
      })
    })
  })

  describe('the order', () => {
    const ORDERS = [
      ['score', false, [5, 1, 4, 7, 3, 2, 6]],
      ['score', true, [3, 7, 4, 1, 5, 6, 2]],
      ['given', false, [1, 2, 4, 6, 7, 3, 5]],
    ]
    test.each(ORDERS)('by %s, descending: %s', async (column, descending, expected) => {
      const orderBy = { column, descending }
      const pages = await Promise.all(
        [0, 2, 4, 6, 8].map((offset) => ids({ orderBy, limit: 2, offset })),
      )
      expect(pages.flat()).toEqual(expected)
    })

    test.each([false, true])('has empty text last, descending: %s', async (descending) => {
      expect((await ids({ orderBy: { column: 'family', descending } })).slice(-2).sort()).toEqual([
        4, 5,
      ])
    })

    // Any other collation has its own place for accented letters.
    test.runIf(flavour === 'sqlite' || connection.driver === 'PGlite')(
      'has accented letters where the language has them',
      async () => {
        const orderBy = { column: 'family', descending: false }
        expect(await ids({ orderBy })).toEqual([3, 2, 1, 7, 6, 4, 5])
        expect(await ids({ orderBy, text: 'lee', offset: 1, limit: 1 })).toEqual([1])
        expect(await ids({ orderBy: { column: 'town', descending: true } })).toEqual([
          4, 6, 5, 2, 7, 1, 3,
        ])
      },
    )

    test('of options', async () => {
      const listed = async (options) =>
        (await sqlOptions(db, { from: 'hf_people', value: 'id', ...options })({}, c)).map(
          ({ value }) => value,
        )
      expect((await listed({ label: 'family' })).slice(0, 5)).toEqual([3, 2, 7, 1, 6])
      expect(await listed({ label: 'given', orderBy: 'score desc' })).toEqual([3, 1, 4, 7, 5, 2, 6])
      const ranked = sqlSearch(db, {
        from: 'hf_people',
        value: 'id',
        label: 'given',
        orderBy: 'score desc',
      })
      expect(await values(ranked, '')).toEqual([3, 1, 4, 7, 5, 2, 6])
    })
  })

  describe('a page after a row', () => {
    const readings = sqlRows(db, { from: 'hf_readings', key: 'id' })
    beforeAll(() =>
      run(
        db(),
        `insert into hf_readings values (9007199254740993, 0.1, '2026-01-01 10:00:00.000002', 'mid', 'B'),
          (9007199254740994, 0.1, '2026-01-01 10:00:00.000001', 'high', 'a''b'), (1, null, null, null, ''),
          (2, 0.3, '2026-01-01 10:00:00.000001', 'low', 'b'), (3, null, null, 'mid', null)`,
      ),
    )

    test.each([undefined, 'ratio', 'taken', 'grade', 'code'])(
      'by %s misses and repeats none',
      async (column) => {
        for (const descending of [false, true]) {
          const query = { ...first, orderBy: column && { column, descending } }
          const whole = await readings.list(query, c)
          expect(whole).toHaveLength(5)
          for (const [at, row] of whole.entries()) {
            const [found] = await readings.find([`${row.id}`], {}, c)
            for (const after of [row, found]) {
              expect(await readings.list({ ...query, after, offset: at + 1 }, c)).toEqual(
                whole.slice(at + 1),
              )
            }
          }
        }
      },
    )

    test('ignores the case of a column that heeds it', async () => {
      const rows = await readings.list(
        { ...first, orderBy: { column: 'code', descending: false } },
        c,
      )
      expect(rows.map(({ code }) => code)).toEqual(["a'b", 'b', 'B', '', null])
    })

    test('puts accented letters of such a column among the others', async () => {
      await run(db(), "insert into hf_readings (id, code) values (4, 'Ä')")
      const query = { ...first, orderBy: { column: 'code', descending: false } }
      const rows = await readings.list(query, c)
      await run(db(), 'delete from hf_readings where id = 4')
      expect(rows.map(({ code }) => code)).toEqual(['Ä', "a'b", 'b', 'B', '', null])
    })

    test('is not upset by an insert, nor by the loss of that row', async () => {
      const query = { ...first, orderBy: { column: 'given', descending: false }, limit: 3 }
      const after = (await people.list(query, c)).at(-1)
      await run(db(), "insert into hf_people (id, given) values (8, 'Abe')")
      expect(await ids({ ...query, after: { ...after }, offset: 3 })).toEqual([6, 7, 3])
      await run(db(), 'delete from hf_people where id in (4, 8)')
      expect(await ids({ ...query, after, offset: 3 })).toEqual([6, 7, 3])
    })
  })

  describe.runIf(['node:sqlite', 'PGlite', 'pg', 'mysql2'].includes(connection.driver))(
    'an index',
    () => {
      const NAME = {
        sqlite: 'name collate nocase',
        postgres: '(lower(name) collate "C")',
        mysql: 'name',
      }
      beforeAll(() => {
        const rows = Array.from(
          { length: 4000 },
          (_, id) =>
            `(${id}, '${(id * 7919).toString(26).replace(/\d/g, (digit) => 'qrstuvwxyz'[digit])}', ${id % 50})`,
        )
        return run(
          db(),
          `insert into hf_places values ${rows}`,
          `create index hf_places_name on hf_places (${NAME[flavour]}, id)`,
          'create index hf_places_size on hf_places (size, id)',
          flavour === 'mysql' ? 'analyze table hf_places' : 'analyze hf_places',
        )
      })

      /** For each query that reads a page, whether it goes straight to its place in `index`. */
      const seeks = async (index, request) => {
        connection.compiled.length = 0
        await request()
        const queries = connection.compiled.filter(({ sql }) => /order by/.test(sql))
        expect(queries.length).toBeGreaterThan(0)
        for (const { sql, parameters } of queries) {
          const explain = `explain ${flavour === 'sqlite' ? 'query plan' : ''} ${sql}`
          const { rows } = await db().executeQuery(CompiledQuery.raw(explain, parameters))
          const plan = rows.map((row) => Object.values(row).join(' ')).join('\n')
          expect(plan).toContain(index)
          expect(plan).toMatch(/SEARCH|Index Cond| range /)
          expect(plan).not.toMatch(/SCAN hf(_places)?\b|Seq Scan| ALL /)
        }
      }

      test.each(['e', 'evry', 'év', 'sao paulo', 'моск'])('serves the prefix %j', async (text) => {
        const places = sqlSearch(db, { from: 'hf_places', value: 'id', label: 'name' })
        await seeks('hf_places_name', () => values(places, text))
      })

      test.each([
        ['size', false],
        ['size', true],
        ...(flavour === 'postgres' ? [] : [['name', true]]),
      ])('serves a page after a row, by %s, descending: %s', async (column, descending) => {
        const places = sqlRows(db, { from: 'hf_places', key: 'id' })
        const query = { ...first, orderBy: { column, descending }, limit: 10 }
        const [after] = await places.list({ ...query, offset: 3500 }, c)
        await seeks(`hf_places_${column}`, () => places.list({ ...query, after }, c))
      })
    },
  )
})
