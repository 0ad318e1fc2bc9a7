// The number of queries does not grow with the number of rows.
import { Hono } from 'hono'
import { beforeAll, expect, test } from 'vitest'
import { validateRows } from '../../files/index.ts'
import { defineForm, field, formRoutes } from '../../index.ts'
import { onEveryDatabase } from '../../test/databases.ts'
import { open } from '../../test/page.ts'
import { codes, on, run } from '../../test/records.ts'

const tables = {
  hf_songs: 'id integer primary key, name varchar(20)',
  hf_sales: 'id SERIAL, favourite integer, total decimal(10, 2)',
  hf_sold:
    'id SERIAL, sale integer, place integer, song integer check (song > 0), price decimal(10, 2)',
}

onEveryDatabase(tables, (connection) => {
  const { sqlRecord, sqlSearch } = connection
  const db = () => connection.db
  const sales = () =>
    sqlRecord(db, {
      table: 'hf_sales',
      key: 'id',
      d1: connection.d1,
      children: { lines: { table: 'hf_sold', key: 'id', parent: 'sale', position: 'place' } },
    })
  const linesOf = (length) => Array.from({ length }, (_, at) => ({ song: at + 1, price: '0.99' }))
  const queriesOf = async (request) => {
    connection.compiled.length = 0
    await request()
    // Names and the dialect are found by compiling a query that is never run.
    return connection.compiled.filter(({ sql }) => /where|^insert|^\s*with/.test(sql))
  }

  beforeAll(() =>
    run(
      db(),
      `insert into hf_songs values ${linesOf(60).map(({ song }) => `(${song}, 'S${song}')`)}`,
    ),
  )

  test('many new rows go in together, in order and under their parent', async () => {
    const queries = await queriesOf(() => sales().save({ total: 1, lines: linesOf(200) }, on()))
    expect(queries.length).toBeLessThanOrEqual(15)
    const [{ id }] = await run(db(), 'select max(id) as id from hf_sales')
    const { lines } = await sales().at(id).load(on())
    expect(lines.map(({ song }) => song)).toEqual(linesOf(200).map(({ song }) => song))
  })

  test('the one among them that is refused is named', async () => {
    const saved = await sales().save({ lines: linesOf(40).with(31, { song: 0, price: '1' }) }, on())
    expect(Object.keys(codes(saved))).toEqual(['lines.31.song'])
  })

  test('an import reads its records, their lines and their choices together', async () => {
    await run(
      db(),
      `insert into hf_sales (id, favourite, total) values ${linesOf(60).map(({ song }) => `(${1000 + song}, ${song}, ${song}.25)`)}`,
      'insert into hf_sold (sale, place, song) values (1002, 1, 7), (1002, 0, 8), (1060, 0, 9)',
    )
    const record = sales()
    const songs = sqlSearch(db, { from: 'hf_songs', value: 'id', label: 'name' })
    const form = defineForm('sale', {
      favourite: field.chooser({ options: songs }),
      total: field.money({ check: record.unique('total') }),
    })
    const rows = linesOf(60).map(({ song }) => [`${1000 + song}`, `S${song}`, `${song}.25`])
    const judge = (...more: string[][]) =>
      validateRows(
        form,
        { header: ['id', 'favourite', 'total'], rows: [...rows, ...more] },
        { c: on(), key: 'id', load: (key, c) => record.at(key).load(c) },
      )
    expect((await queriesOf(() => judge(['999', '', '']))).length).toBeLessThanOrEqual(8)
    for (const unknown of ['999', '01002', '1002abc']) {
      const { valid, invalid } = await judge([unknown, '', ''])
      expect(invalid.map(({ errors }) => errors._form[0].code)).toEqual(['rowUnknown'])
      expect(valid.map(({ data }) => data)).toEqual(rows.map(() => ({})))
      expect(valid[1].stored).toEqual(await record.at(1002).load(on()))
    }
    await run(db(), 'delete from hf_sold where sale > 1000', 'delete from hf_sales where id > 1000')
  })

  test.each([14, 57])('%d lines with a chooser and an amount in each', async (length) => {
    const record = sales().at(
      (await sales().save({ favourite: 1, total: '1.50', lines: linesOf(length) }, on())).key,
    )
    const song = () =>
      field.chooser({ options: sqlSearch(db, { from: 'hf_songs', value: 'id', label: 'name' }) })
    const form = defineForm('sale', {
      favourite: song(),
      total: field.money(),
      lines: field.rows({ id: field.primaryKey(), song: song(), price: field.money() }),
    })
    const onSubmit = async (data, c) => (await record.save(data, c)).refusal ?? c.redirect('/', 303)
    const app = new Hono().route('/', formRoutes(form, { initial: record.load, onSubmit }))
    expect((await queriesOf(() => open(app, '/'))).length).toBeLessThanOrEqual(5)
    const page = await open(app, '/')
    expect(page.values('total')).toEqual(['1.50'])
    const untouched = await queriesOf(async () => expect((await page.submit()).status).toBe(303))
    expect(untouched.length).toBeLessThanOrEqual(12)
    await page.submit({ total: '1,234.56' })
    expect(Number((await record.load(on())).total)).toBe(1234.56)
  })
})
