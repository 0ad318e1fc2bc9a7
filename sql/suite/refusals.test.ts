import { beforeAll, beforeEach, expect, test } from 'vitest'
import { field } from '../../index.ts'
import { onEveryDatabase } from '../../test/databases.ts'
import { codes, editing, formOver, on, run } from '../../test/records.ts'

const tablesFor = (flavour) => {
  const deferred = flavour === 'mysql' ? '' : 'deferrable initially deferred'
  return {
    hf_makers: 'id integer primary key',
    hf_carts: `id SERIAL, code varchar(5) unique, name varchar(20) not null, maker integer,
      backup integer, late integer, low integer, high integer, day date,
      state varchar(10) not null default 'new', twice integer generated always as (low * 2) stored,
      ${flavour === 'mysql' ? 'latin varchar(9) character set latin1,' : ''}
      constraint hf_span check (low <= high),
      foreign key (maker) references hf_makers (id), foreign key (backup) references hf_makers (id),
      foreign key (late) references hf_makers (id) ${deferred}`,
    hf_lines: `id SERIAL, cart integer not null, qty integer not null check (qty > 0), maker integer,
      late integer, note varchar(5), foreign key (cart) references hf_carts (id),
      foreign key (maker) references hf_makers (id),
      foreign key (late) references hf_makers (id) ${deferred}`,
    hf_claims: `line integer, code varchar(5), foreign key (line) references hf_lines (id),
      foreign key (code) references hf_carts (code)`,
  }
}

const TRIGGERS = {
  sqlite: [
    `create trigger hf_veto before update on hf_carts when new.name = 'veto'
      begin select raise(abort, 'No'); end`,
  ],
  postgres: [
    `create function hf_veto() returns trigger language plpgsql
      as $$ begin raise exception 'No' using errcode = 'HF001'; end $$`,
    `create trigger hf_veto before update on hf_carts for each row when (new.name = 'veto')
      execute function hf_veto()`,
  ],
  mysql: [
    `create trigger hf_veto before update on hf_carts for each row
      if new.name = 'veto' then signal sqlstate '45000' set message_text = 'No'; end if`,
  ],
}

onEveryDatabase(tablesFor, (connection) => {
  const { flavour, sqlRecord } = connection
  const isKysely = connection.library === 'Kysely'
  const db = () => connection.db
  const carts = (database = db) =>
    sqlRecord(database, {
      table: 'hf_carts',
      key: 'id',
      editing,
      d1: connection.d1,
      children: { lines: { table: 'hf_lines', key: 'id', parent: 'cart' } },
    })
  const everything = async () => [
    await run(db(), 'select * from hf_carts order by id'),
    await run(db(), 'select * from hf_lines order by id'),
  ]
  const refusalOf = async (data, c = on(900)) => {
    const before = await everything()
    const refusal = codes(await carts().save({ name: 'Changed', ...data }, c))
    expect(await everything()).toEqual(before)
    return refusal
  }
  const withLine = (line) => ({
    lines: [{ id: 901, qty: 2 }, { qty: 1, maker: 1, late: 1 }, { qty: 1, ...line }, { qty: 1 }],
  })

  beforeAll(() => run(db(), 'insert into hf_makers values (1)', ...TRIGGERS[flavour]))
  beforeEach(async () => {
    await run(
      db(),
      ...['hf_claims', 'hf_lines', 'hf_carts'].map((table) => `delete from ${table}`),
      `insert into hf_carts (id, code, name, low, high) values (900, 'c', 'Cart', 1, 5)`,
      'insert into hf_lines (id, cart, qty) values (901, 900, 1)',
    )
  })

  test('a reference to nothing is blamed on its own field', async () => {
    expect(await refusalOf({ maker: 1, backup: 2 })).toEqual({ backup: 'missingReference' })
    expect(await refusalOf({ maker: 2, backup: 1 }, on())).toEqual({ maker: 'missingReference' })
    expect(await refusalOf(withLine({ maker: 2 }))).toEqual({ 'lines.2.maker': 'missingReference' })
  })

  test('so is one that is found only at the commit', async ({ skip }) => {
    skip(
      connection.driver.includes('libsql'),
      'it never resets a failed commit, so no table could be dropped',
    )
    expect(await refusalOf({ late: 2, ...withLine({}) })).toEqual({ late: 'missingReference' })
    expect(await refusalOf(withLine({ late: 2 }))).toEqual({ 'lines.2.late': 'missingReference' })
  })

  test('what another table refers to cannot be removed or changed', async () => {
    await run(db(), `insert into hf_claims values (901, 'c')`)
    expect(await refusalOf({ lines: [{ qty: 3 }] })).toEqual({ lines: 'entryInUse' })
    expect(await refusalOf({ code: 'd', maker: 1 })).toEqual({ code: 'inUse' })
  })

  test('not null', async () => {
    expect(await refusalOf({ name: null })).toEqual({ name: 'required' })
    expect(await refusalOf({ name: null }, on())).toEqual({ name: 'required' })
    expect(await refusalOf(withLine({ qty: null }))).toEqual({ 'lines.2.qty': 'required' })
  })

  test('a check is blamed on the column that changed', async () => {
    expect(await refusalOf({ low: 9 })).toEqual({ low: 'notAccepted' })
    expect(await refusalOf({ high: 0 })).toEqual({ high: 'notAccepted' })
    expect(await refusalOf(withLine({ qty: 0 }))).toEqual({ 'lines.2.qty': 'notAccepted' })
  })

  test("a trigger's objection is the form's", async () => {
    expect(await refusalOf({ name: 'veto' })).toEqual({ _form: 'notSaved' })
  })

  test('even one that ends the transaction itself', async ({ skip }) => {
    skip(flavour !== 'sqlite' || connection.d1 !== undefined, 'only plain SQLite can')
    await run(db(), TRIGGERS.sqlite[0].replaceAll('veto', 'undo').replace('abort', 'rollback'))
    expect(await refusalOf({ name: 'undo' })).toEqual({ _form: 'notSaved' })
  })

  test.runIf(flavour !== 'sqlite')('what a type cannot hold', async () => {
    expect(await refusalOf({ code: 'abcdef', ...withLine({ note: 'abcdef', qty: 3e9 }) })).toEqual({
      code: 'tooLong',
      'lines.2.note': 'tooLong',
      'lines.2.qty': 'outOfRange',
    })
    expect(await refusalOf({ low: "for column 'name' at row 1" })).toEqual({ low: 'notAccepted' })
    expect(await refusalOf({ day: 'soon' })).toEqual({ day: 'notAccepted' })
    const [column, text] = flavour === 'mysql' ? ['latin', '日本'] : ['code', 'a\0']
    expect(await refusalOf({ [column]: text })).toEqual({ [column]: 'notAccepted' })
    expect(codes(await carts().save({ code: '😀'.repeat(5) }, on(900)))).toBeUndefined()
  })

  test.runIf(flavour === 'postgres')('an exclusion, and a deferred unique constraint', async () => {
    await run(
      db(),
      `alter table hf_carts add during int4range, add exclude using gist (during with &&),
        add seat integer unique deferrable initially deferred`,
      `update hf_carts set during = '[1,5)', seat = 1`,
    )
    await connection.redescribe('hf_carts')
    expect(await refusalOf({ during: '[4,6)' }, on())).toEqual({ during: 'taken' })
    expect(await refusalOf({ seat: 1, lines: [{ qty: 1 }] }, on())).toEqual({ seat: 'taken' })
  })

  test.runIf(isKysely && flavour !== 'sqlite')(
    "the caller's transaction survives the inquiry",
    async () => {
      await db()
        .transaction()
        .execute(async (transaction) => {
          const save = async (data) => codes(await carts(() => transaction).save(data, on(900)))
          expect(await save({ name: 'A', day: 'soon' })).toEqual({ day: 'notAccepted' })
          expect(await save({ name: 'B' })).toBeUndefined()
        })
      expect((await carts().load(on(900))).name).toBe('B')
    },
  )

  test("the program's own faults are thrown", async () => {
    await expect(carts().save({ name: 'A', missing: 1 }, on(900))).rejects.toThrow(/missing/)
    await expect(carts().save({ code: 'x' }, on())).rejects.toThrow(/name/)
  })

  test('a form shows the message, and keeps what was typed', async () => {
    await run(db(), 'insert into hf_claims (line) values (901)')
    const lines = field.rows({ id: field.primaryKey(), qty: field.integer() })
    const form = formOver(carts(), 900, { name: field.text(), lines })
    const removed = await form.post('name=Typed')
    expect(removed).toMatchObject({
      status: 422,
      errors: [expect.stringContaining('from Lines is in use')],
    })
    expect(removed.html).toContain('value="Typed"')
    const blank = await form.post('name=&lines.k901.id=901&lines.k901.qty=1')
    expect(blank.errors).toEqual(['Fill in Name'])
  })

  test('generated and defaulted columns can be shown', async () => {
    const fields = {
      name: field.text(),
      low: field.integer(),
      twice: field.display(),
      state: field.display(),
    }
    const { data } = await formOver(carts(), undefined, fields).post('name=A&low=2')
    expect(await carts().load(on(data.key))).toMatchObject({ twice: 4, state: 'new' })
    await formOver(carts(), data.key, fields).post('name=A&low=3')
    await carts().save({ twice: 1 }, on(data.key))
    expect(await carts().load(on(data.key))).toMatchObject({ twice: 6 })
  })
})
