// Writes that a trigger skips without an error, and those that only seem skipped.
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest'
import { onEveryDatabase } from '../../test/databases.ts'
import { codes, editing, on, run } from '../../test/records.ts'

const tables = {
  hf_trays: 'id SERIAL, name varchar(20)',
  hf_cups: 'id SERIAL, tray integer, name varchar(20)',
  hf_marks:
    'tray integer, name varchar(20), foreign key (tray) references hf_trays (id) on delete set null',
  hf_lids: 'id SERIAL, tray integer, foreign key (tray) references hf_trays (id) on delete cascade',
}

const SKIPS = {
  insert: "new.name = 'skip'",
  update: "new.name = 'skip'",
  delete: "old.name = 'keep'",
}

const skipping = (flavour, table) =>
  Object.entries(SKIPS).map(([action, when]) => {
    const start = `create trigger ${table}_${action} before ${action} on ${table} for each row when (${when})`
    return `${start} ${flavour === 'sqlite' ? 'begin select raise(ignore); end' : 'execute function hf_skip()'}`
  })

/** Its triggers write `name` in capitals, and do nothing for the names in `SKIPS`. */
const viewOver = (table, columns) => {
  const values = columns.map((name) => (name === 'name' ? 'upper(new.name)' : `new.${name}`))
  const bodies = {
    insert: `insert into ${table} (${columns}) select ${values} where`,
    update: `update ${table} set name = upper(new.name) where id = old.id and`,
    delete: `delete from ${table} where id = old.id and`,
  }
  return [
    `create view ${table}_view as select ${columns} from ${table}`,
    ...Object.entries(bodies).map(
      ([action, body]) => `create trigger ${table}_view_${action} instead of ${action}
        on ${table}_view begin ${body} not (${SKIPS[action]}); end`,
    ),
  ]
}

onEveryDatabase(tables, (connection) => {
  const { flavour, sqlRecord } = connection
  const db = () => connection.db
  const recordOver = (suffix = '', options = {}) =>
    sqlRecord(db, {
      table: `hf_trays${suffix}`,
      key: 'id',
      editing,
      d1: connection.d1,
      children: {
        cups: { table: `hf_cups${suffix}`, key: 'id', parent: 'tray' },
        marks: { table: 'hf_marks', value: 'name', parent: 'tray' },
      },
      ...options,
    })
  const namesIn = async (table) =>
    (await run(db(), `select name from ${table} order by name`)).map(({ name }) => name)
  const everything = async () => [
    await namesIn('hf_trays'),
    await namesIn('hf_cups'),
    await namesIn('hf_marks'),
  ]
  const refusalOf = async (work) => {
    const before = await everything()
    const refusal = codes(await work())
    expect(await everything()).toEqual(before)
    return refusal
  }

  beforeEach(() =>
    run(
      db(),
      ...['hf_cups', 'hf_marks', 'hf_trays'].flatMap((table) => [
        `update ${table} set name = 'x'`,
        `delete from ${table}`,
      ]),
      "insert into hf_trays values (901, 'keep'), (902, 'b'), (903, 'c')",
      "insert into hf_cups values (901, 901, 'a'), (902, 902, 'keep'), (903, 902, 'b'), (904, 903, 'c')",
      "insert into hf_marks values (902, 'keep')",
    ),
  )

  test('children may go by `on delete cascade`', async () => {
    await run(db(), 'insert into hf_lids values (1, 903)')
    expect(await recordOver().remove(on(903))).toEqual({ key: 903 })
    expect(await run(db(), 'select * from hf_lids')).toHaveLength(0)
  })

  test('a save that is counted in full does not look again', async ({ skip }) => {
    skip(connection.library === 'Drizzle' && connection.driver === 'node:sqlite', 'no counts')
    connection.compiled.length = 0
    await recordOver().save({ name: 'z', cups: [{ id: 902, name: 'y' }, { name: 'x' }] }, on(902))
    const looks = connection.compiled.filter(({ sql }) => sql.includes('then 1 else 0'))
    expect(looks).toEqual([])
  })

  describe.runIf(flavour !== 'mysql')('under triggers', () => {
    beforeAll(async () => {
      if (flavour === 'postgres') {
        await run(
          db(),
          'create function hf_skip() returns trigger language plpgsql as $$ begin return null; end $$',
        )
      }
      await run(
        db(),
        ...['hf_trays', 'hf_cups', 'hf_marks'].flatMap((table) => skipping(flavour, table)),
      )
      if (flavour !== 'sqlite') return
      await run(
        db(),
        ...viewOver('hf_trays', ['id', 'name']),
        ...viewOver('hf_cups', ['id', 'tray', 'name']),
      )
      await connection.redescribe('hf_trays_view', 'hf_cups_view')
    })

    describe.each(flavour === 'sqlite' ? ['', '_view'] : [''])('hf_trays%s', (suffix) => {
      const trays = () => recordOver(suffix, suffix ? { newKey: () => 950 } : {})

      test.each([901, 902])('the removal of %d keeps all if it keeps a row', async (id) => {
        await run(db(), 'update hf_marks set tray = null')
        expect(await refusalOf(() => trays().remove(on(id)))).toEqual({ _form: 'notSaved' })
      })

      test.each([
        [902, { name: 'skip', cups: [{ id: 902 }] }, { _form: 'notSaved' }],
        [902, { name: 'z', cups: [] }, { cups: 'entryInUse' }],
        [902, { name: 'z', marks: [] }, { marks: 'entryInUse' }],
        [903, { name: 'z', cups: [{ id: 904, name: 'skip' }] }, { cups: 'notAccepted' }],
        [903, { cups: [{ id: 904 }, { name: 'y' }, { name: 'skip' }] }, { cups: 'notAccepted' }],
        [903, { name: 'z', marks: ['y', 'skip'] }, { marks: 'notAccepted' }],
        [undefined, { name: 'skip', cups: [{ name: 'y' }] }, { _form: 'notSaved' }],
        [undefined, { id: 960, name: 'skip' }, { _form: 'notSaved' }],
        [undefined, { name: 'z', cups: [{ name: 'skip' }] }, { cups: 'notAccepted' }],
      ])('a save of %s with %j is refused', async (id, data, refusal) => {
        expect(await refusalOf(() => trays().save(data, on(id)))).toEqual(refusal)
      })

      test('other writes go through, also those that change nothing', async () => {
        const record = trays()
        const { key } = await record.save({ name: 'N', cups: [{ name: 'A' }, { name: 'B' }] }, on())
        const [first] = (await record.load(on(key))).cups
        const data = { name: 'N', cups: [{ id: first.id, name: 'c' }, { name: 'D' }] }
        expect(await record.save(data, on(key))).toEqual({ key })
        const { cups } = await record.load(on(key))
        expect(cups.map(({ name }) => name)).toEqual([suffix ? 'C' : 'c', 'D'])
        expect(await record.remove(on(key))).toEqual({ key })
      })
    })

    test('a child that is kept is not left behind by `on delete set null`', async () => {
      await run(db(), 'update hf_marks set tray = 903')
      expect(await refusalOf(() => recordOver().remove(on(903)))).toEqual({ _form: 'notSaved' })
    })

    test('a new record is not taken for an older one with its key', async () => {
      const save = () => recordOver().save({ id: 903, name: 'skip' }, on())
      expect(await refusalOf(save)).toEqual({ _form: 'notSaved' })
    })

    test.runIf(flavour === 'sqlite')('a view takes the children of a new record', async () => {
      const children = { cups: { table: 'hf_cups_view', key: 'id', parent: 'tray' } }
      const record = recordOver('', { children })
      const { key } = await record.save({ name: 'n', cups: [{ name: 'a' }, { name: 'b' }] }, on())
      expect((await record.load(on(key))).cups).toMatchObject([{ name: 'A' }, { name: 'B' }])
    })

    describe.runIf(flavour === 'postgres')('that route new rows', () => {
      beforeAll(() =>
        run(
          db(),
          `create function hf_route() returns trigger language plpgsql as $$ begin
            new.name = upper(new.name);
            execute format('insert into %I select $1.*', tg_table_name || '_new') using new;
            return null; end $$`,
          ...['hf_trays', 'hf_cups'].flatMap((table) => [
            `create table ${table}_new () inherits (${table})`,
            `create trigger route before insert on ${table} for each row
              when (new.name like 'far%') execute function hf_route()`,
          ]),
        ),
      )
      afterAll(() => run(db(), 'drop table hf_trays_new, hf_cups_new'))

      test('they are saved', async () => {
        const record = recordOver('', { newKey: () => 950 })
        const cups = [{ name: 'far 1' }, { name: 'near' }, { name: 'far 2' }]
        expect(await record.save({ name: 'far', cups }, on())).toEqual({ key: 950 })
        expect((await record.load(on(950))).cups).toHaveLength(3)
        expect(await record.save({ cups: [{ name: 'far 3' }] }, on(950))).toEqual({ key: 950 })
      })
    })
  })
})
