// A submit's data is saved to a record other than the one that its form was drawn from.
import { Hono } from 'hono'
import { beforeEach, expect, test } from 'vitest'
import { defineForm, field, formRoutes } from '../../index.ts'
import { onEveryDatabase } from '../../test/databases.ts'
import { open } from '../../test/page.ts'
import { run } from '../../test/records.ts'

const COLUMNS = 'id integer primary key, street text, town text, note text'

const tables = {
  hf_parcels: COLUMNS,
  hf_senders: COLUMNS,
  hf_stickers: 'parcel integer, word varchar(9)',
}

onEveryDatabase(tables, (connection) => {
  const db = () => connection.db
  const recordOf = (table, children?) =>
    connection.sqlRecord(db, { table, key: 'id', d1: connection.d1, children })
  const parcels = () =>
    recordOf('hf_parcels', { words: { table: 'hf_stickers', parent: 'parcel', value: 'word' } })
  const senders = () => recordOf('hf_senders')
  const rowsOf = async (table) =>
    (await run(db(), `select * from ${table} order by 1, 2`)).map(Object.values)

  const form = defineForm('parcel', {
    street: field.text(),
    town: field.text(),
    note: field.text({ when: () => false }),
    words: field.checkboxes({ options: ['up', 'dry'] }),
  })
  const submit = async (save, changes = {}) => {
    const onSubmit = async (data, c) => (await save(data, c)).refusal ?? c.redirect('/', 303)
    const routes = formRoutes(form, { initial: parcels().at(1).load, onSubmit })
    const page = await open(new Hono().route('/', routes), '/')
    expect((await page.submit(changes)).status).toBe(303)
  }

  beforeEach(() =>
    run(
      db(),
      ...Object.keys(tables).map((table) => `delete from ${table}`),
      `insert into hf_parcels values (1, 'High St', 'Leith ', 'one'), (2, 'Via Po', 'Turin', 'two')`,
      `insert into hf_senders values (1, 'Storgata', 'Oslo', 'own')`,
      `insert into hf_stickers values (1, 'up'), (2, 'dry')`,
    ),
  )

  test('another table gets what the person left alone, and their own record does not', async () => {
    const saveBoth = async ({ words, ...address }, c) => {
      await senders().at(1).save(address, c)
      return parcels().at(1).save(address, c)
    }
    await submit(saveBoth, { street: 'Low St' })
    expect(await rowsOf('hf_senders')).toEqual([[1, 'Low St', 'Leith ', 'own']])
    expect((await rowsOf('hf_parcels'))[0]).toEqual([1, 'Low St', 'Leith ', 'one'])
  })

  test('another row gets the lists too', async () => {
    await submit(parcels().at(2).save)
    expect((await rowsOf('hf_parcels'))[1]).toEqual([2, 'High St', 'Leith ', 'two'])
    expect(await rowsOf('hf_stickers')).toEqual([
      [1, 'up'],
      [2, 'up'],
    ])
  })

  test('a value that the other record already has is left alone', async () => {
    await run(db(), `update hf_senders set town = 'Leith '`)
    await submit(({ town }, c) => senders().at(1).save({ town }, c))
    expect(await rowsOf('hf_senders')).toEqual([[1, 'Storgata', 'Leith ', 'own']])
  })
})
