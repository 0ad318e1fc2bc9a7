import { beforeEach, expect, test } from 'vitest'
import { onEveryDatabase } from '../../test/databases.ts'
import { codes, editing, on, run } from '../../test/records.ts'

const tables = {
  hf_carts: 'id integer primary key, shop integer, name varchar(9)',
  hf_wares: 'id integer primary key, cart integer, foreign key (cart) references hf_carts (id)',
  hf_bills: 'cart integer, foreign key (cart) references hf_carts (id)',
}

onEveryDatabase(tables, (connection) => {
  const { sqlRecord } = connection
  const carts = () =>
    sqlRecord(connection.db, {
      table: 'hf_carts',
      key: 'id',
      editing,
      d1: connection.d1,
      scope: () => ({ shop: 1 }),
      children: { wares: { table: 'hf_wares', key: 'id', parent: 'cart' } },
    })
  const ids = async (table) =>
    (await run(connection.db, `select id from ${table} order by id`)).map(({ id }) => id)

  beforeEach(() =>
    run(
      connection.db,
      ...Object.keys(tables)
        .reverse()
        .map((table) => `delete from ${table}`),
      "insert into hf_carts values (1, 1, 'a'), (2, 1, 'b'), (3, 2, 'c')",
      'insert into hf_wares values (1, 1), (2, 2), (3, 3)',
      'insert into hf_bills values (2)',
    ),
  )

  test('a record is removed with its children', async () => {
    expect(await carts().remove(on(1))).toEqual({ key: 1 })
    expect([await ids('hf_carts'), await ids('hf_wares')]).toEqual([
      [2, 3],
      [2, 3],
    ])
  })

  test('a record in use stays, and so do its children', async () => {
    expect(codes(await carts().remove(on(2)))).toEqual({ _form: 'inUse' })
    expect(await ids('hf_wares')).toEqual([1, 2, 3])
  })

  test.each([3, 9, '1abc', undefined])('there is no record %s to remove', async (id) => {
    await expect(carts().remove(on(id))).rejects.toMatchObject({ status: 404 })
    expect(await ids('hf_wares')).toEqual([1, 2, 3])
  })

  test('`at` names the record, also for the checks that were made without it', async () => {
    const [record, c] = [carts(), on(2)]
    const isTaken = async (name) => Boolean(await record.unique('name')(name, {}, c))
    expect(await record.at(1).load(c)).toMatchObject({ name: 'a' })
    expect([await isTaken('a'), await isTaken('b')]).toEqual([false, true])
    expect(await record.at(undefined).load(c)).toEqual({})
    expect([await isTaken('a'), await isTaken('b')]).toEqual([true, true])
    expect(await record.at(1).save({ name: 'z' }, c)).toEqual({ key: 1 })
    expect(await record.at(1).load(c)).toMatchObject({ name: 'z', wares: [{ id: 1 }] })
    expect(record.key).toBe('id')
  })
})
