import type { Context } from 'hono'
import { sql } from 'kysely'
import { beforeAll, describe, expect, test, vi } from 'vitest'
import { defineForm, field, validate } from '../../index.ts'
import { contextWith } from '../../test/context.ts'
import { onEveryDatabase } from '../../test/databases.ts'

interface Schema {
  hf_lands: { code: string; name: string }
  hf_towns: { id: number; land: string; name: string; tenant: number }
}

const TOWNS = [
  [1, 'DE', 'Berlin', 1],
  [2, 'DE', 'bernau', 1],
  [3, 'FR', 'Évry', 1],
  [4, 'FR', 'Saint-Étienne', 1],
  [5, 'DE', 'Bergen', 2],
  [6, 'DE', '100% Town', 1],
  [7, 'DE', '1_0 Town!', 1],
  [8, 'DE', "O'Town\\", 1],
  [0, 'FR', 'Zero', 1],
] as const

const tables = {
  hf_lands: 'code varchar(2) primary key, name varchar(50)',
  hf_towns: 'id integer primary key, land varchar(2), name varchar(50), tenant integer',
}

onEveryDatabase<Schema>(tables, (connection) => {
  const { sqlOptions, sqlSearch } = connection
  const isKysely = connection.library === 'Kysely'
  const db = () => connection.db
  const c = contextWith({ tenant: 1 })
  const scope = (c: Context) => ({ tenant: c.get('tenant') })
  const values = (options: { value: unknown }[]) => options.map(({ value }) => value)

  beforeAll(async () => {
    const lands = Object.entries({ FR: 'France', DE: 'Germany', AQ: 'Antarctica', 10: 'Ten' })
    await db()
      .insertInto('hf_lands')
      .values(lands.map(([code, name]) => ({ code, name })))
      .execute()
    await db()
      .insertInto('hf_towns')
      .values(TOWNS.map(([id, land, name, tenant]) => ({ id, land, name, tenant })))
      .execute()
  })

  describe('sqlOptions', () => {
    const lands = { from: 'hf_lands', value: 'code', label: 'name' } as const
    const towns = sqlOptions(db, {
      from: 'hf_towns',
      value: 'id',
      label: 'name',
      by: { land: 'land' },
      orderBy: 'id desc',
      scope,
    })

    test('lists a table by label, and counts it', async () => {
      const options = sqlOptions(db, lands)
      expect(values(await options({}, c))).toEqual(['AQ', 'FR', 'DE', '10'])
      expect(await options.count({}, c)).toBe(4)
    })

    test('needs no request', async () => {
      const form = defineForm('f', { land: field.select({ options: sqlOptions(db, lands) }) })
      expect((await validate(form, { land: 'FR' })).data).toEqual({ land: 'FR' })
    })

    test('keeps to the parent and the tenant, with typed values', async () => {
      expect(values(await towns({ land: 'DE' }, c))).toEqual([8, 7, 6, 2, 1])
      expect(await towns({ land: 'DE' }, contextWith({ tenant: 2 }))).toEqual([
        { value: 5, label: 'Bergen' },
      ])
    })

    test('takes a blank parent, and one with more values than D1 has parameters', async () => {
      expect(await towns.count({ land: null }, c)).toBe(8)
      const many = [...Array.from({ length: 150 }, (_, index) => `${index}`), 'FR']
      expect(values(await towns({ land: many }, c))).toEqual([4, 3, 0])
    })

    test('fails when the tenant or a parent is missing, and shows nothing', async () => {
      await expect(towns({ land: 'DE' }, contextWith())).rejects.toThrow('no value for "tenant"')
      await expect(towns({} as never, c)).rejects.toThrow('"land", which is not a parent')
    })

    test('leaves out parents without children', async () => {
      const inhabited = sqlOptions(db, { ...lands, referencedBy: 'hf_towns.land' })
      expect(values(await inhabited({}, c))).toEqual(['FR', 'DE'])
    })

    test.runIf(isKysely)('reads a join, with groups', async () => {
      const options = sqlOptions(db, {
        from: (db) =>
          db
            .selectFrom('hf_towns')
            .innerJoin('hf_lands', 'code', 'land')
            .select(['id', 'hf_towns.name', 'hf_lands.name as country'])
            .where('id', '=', 3),
        value: 'id',
        label: 'name',
        group: 'country',
      })
      expect(await options({}, c)).toEqual([{ value: 3, label: 'Évry', group: 'France' }])
    })

    test.runIf(isKysely)('binds the parameters of raw SQL, and reports an empty list', async () => {
      const onEmpty = vi.fn()
      const options = sqlOptions(db, {
        from: (_, { name }: { name: string }) =>
          sql<{ id: number }>`select id from hf_towns where name = ${name} -- by name`,
        value: 'id',
        label: 'id',
        onEmpty,
      })
      expect(await options({ name: "O'Town\\" }, c)).toEqual([{ value: 8, label: '8' }])
      expect(onEmpty).not.toHaveBeenCalled()
      expect(await options({ name: "' or '' = '" }, c)).toEqual([])
      expect(onEmpty).toHaveBeenCalledOnce()
    })
  })

  describe('sqlSearch', () => {
    const config = { from: 'hf_towns', value: 'id', label: 'name', scope } as const
    const towns = sqlSearch(db, { ...config, by: { land: 'land' } })
    const anywhere = { land: null }
    const search = async (text: string, limit = 20, offset = 0) =>
      values(await towns.search({ text, limit, offset }, anywhere, c))

    test('matches a prefix in any case, a page at a time', async () => {
      expect(await search('BER')).toEqual([1, 2])
      expect(await search('ber', 1, 1)).toEqual([2])
      expect(await search('erlin')).toEqual([])
      expect(await search('', 3)).toHaveLength(3)
      expect(await search('év')).toEqual([3])
      expect(await search('saint-é')).toEqual([4])
    })

    test.each([
      ['%', [6]],
      ['_', [7]],
      ['!', [7]],
      ['\\', [8]],
      ["'t", [8]],
      ['\0', []],
      ['😀', []],
      ['long '.repeat(40), []],
    ])('takes %j as plain text', async (text, expected) => {
      const source = sqlSearch(db, { ...config, match: 'contains' })
      expect(values(await source.search({ text, limit: 9, offset: 0 }, {}, c))).toEqual(expected)
    })

    test('has no wildcards in a prefix either', async () => {
      expect(await search('1_')).toEqual([7])
      expect(await search('%')).toEqual([])
    })

    test('finds only what the parent and the tenant allow', async () => {
      expect(await towns.find(['1', '3', '5'], { land: 'DE' }, c)).toEqual([
        { value: 1, label: 'Berlin' },
      ])
      expect(values(await towns.find(['0'], anywhere, c))).toEqual([0])
    })

    test.each(['1abc', ' 1', '01', '1.0', '1e0', '', 'abc', '9'.repeat(30), '1\0', '😀'])(
      'does not find the key %j, nor lose the good key beside it',
      async (key) => {
        expect(values(await towns.find([key, '2'], anywhere, c))).toEqual([2])
      },
    )

    test('finds text keys exactly', async () => {
      const lands = sqlSearch(db, { from: 'hf_lands', value: 'code', label: 'name' })
      expect(values(await lands.find(['de', 'FR ', '10', '\0'], {}, c))).toEqual(['10'])
    })

    test.runIf(isKysely)('finds a computed key, and more keys than D1 has parameters', async () => {
      const source = sqlSearch(db, {
        from: () => sql<{ n: number }>`select id + 100 as n from hf_towns`,
        value: 'n',
        label: 'n',
      })
      const keys = Array.from({ length: 200 }, (_, index) => `${index}`)
      expect(await source.find(keys, {}, c)).toHaveLength(TOWNS.length)
    })

    test.runIf(isKysely)('does not hide a mistake in the query', async () => {
      const broken = sqlSearch(db, { ...config, from: 'missing' as 'hf_towns' })
      await expect(broken.find(['1'], {}, c)).rejects.toThrow(/missing/)
    })
  })
})
