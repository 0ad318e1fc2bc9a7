import { CamelCasePlugin, type Generated, type Kysely, sql } from 'kysely'
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { contextWith } from '../../test/context.ts'
import { onEveryDatabase } from '../../test/databases.ts'
import { codes, editing } from '../../test/records.ts'

interface Schema {
  hf_orders: {
    id: Generated<number>
    tenant: number
    po_number: string
    due: Date | null
    paid: boolean | null
    version: number
  }
  hf_items: { id: Generated<number>; order_id: number; place: number; sku: string; qty: number }
  hf_tags: { order_id: number; tag: string }
  hf_codes: { code: string; name: string | null }
}

const tables = {
  hf_orders: `id SERIAL, tenant integer not null, po_number varchar(20) not null, due date,
    paid boolean, version integer not null, constraint hf_uq unique (po_number, tenant)`,
  hf_items: `id SERIAL, order_id integer not null references hf_orders (id), place integer,
    sku varchar(20), qty integer check (qty > 0), unique (order_id, sku)`,
  hf_tags: 'order_id integer, tag varchar(20), primary key (order_id, tag)',
  hf_codes: 'code varchar(40) primary key, name varchar(20)',
}

onEveryDatabase<Schema>(tables, (connection) => {
  const { sqlRecord } = connection
  const isKysely = connection.library === 'Kysely'
  const db = () => connection.db
  const on = (id?: unknown, tenant = 1) => contextWith({ id, tenant })
  const orders = (database: () => Kysely<Schema> = db, version: 'version' | null = 'version') =>
    sqlRecord(database, {
      table: 'hf_orders',
      key: 'id',
      editing,
      version: version ?? undefined,
      scope: (c) => ({ tenant: c.get('tenant') }),
      d1: connection.d1,
      children: {
        items: { table: 'hf_items', key: 'id', parent: 'order_id', position: 'place' },
        tags: { table: 'hf_tags', parent: 'order_id', value: 'tag' },
      },
    })
  const item = (sku: string, qty = 1) => ({ id: null, sku, qty })
  const create = async (po_number: string, tenant = 1) => {
    const data = { po_number, items: [item('a'), item('b'), item('c')], tags: ['x', 'y'] }
    const { key } = await orders().save(data, on(undefined, tenant))
    const { items = [] } = await orders().load(on(key, tenant))
    return { key, items }
  }
  const everything = () =>
    Promise.all(
      (['hf_orders', 'hf_items', 'hf_tags'] as const).map((table) =>
        db().selectFrom(table).selectAll().orderBy(sql`1, 2`).execute(),
      ),
    )

  beforeEach(async () => {
    for (const table of ['hf_tags', 'hf_items', 'hf_orders', 'hf_codes'] as const) {
      await db().deleteFrom(table).execute()
    }
  })

  describe('load', () => {
    test('gives a new record no values', async () => {
      expect(await orders().load(on())).toEqual({})
    })

    test("answers 404 for a malformed key and for another tenant's", async () => {
      const { key } = await create('A')
      for (const c of [on(`${key}abc`), on(`0${key}`), on(''), on('9'.repeat(30)), on(key, 2)]) {
        await expect(orders().load(c)).rejects.toMatchObject({ status: 404 })
      }
    })

    test.each(['America/Los_Angeles', 'Asia/Tokyo'])('keeps a date unmoved in %s', async (zone) => {
      vi.stubEnv('TZ', zone)
      onTestFinished(() => void vi.unstubAllEnvs())
      const { key } = await orders().save({ po_number: 'A', due: '2026-05-10', paid: true }, on())
      const { due, version } = await orders().load(on(key))
      await orders().save({ due, version, po_number: 'B' }, on(key))
      const saved = await orders().load(on(key))
      expect(saved).toMatchObject({ po_number: 'B', due: '2026-05-10', version: '2' })
      expect(Number(saved.paid)).toBe(1)
    })
  })

  describe('save', () => {
    test('changes, adds, removes and reorders children, and no others', async () => {
      const other = await create('B')
      const { key, items } = await create('A')
      const [a, , c] = items
      const data = {
        version: '1',
        items: [{ ...c, qty: 9 }, item('b', 5), { ...a }],
        tags: ['y', 'z'],
      }
      expect(await orders().save(data, on(key))).toEqual({ key })
      expect(await orders().load(on(key))).toMatchObject({
        version: '2',
        items: [{ id: c?.id, qty: 9 }, { sku: 'b', qty: 5 }, { id: a?.id }],
        tags: ['y', 'z'],
      })
      expect(await orders().load(on(other.key))).toMatchObject({
        items: other.items,
        tags: ['x', 'y'],
      })
    })

    test('leaves a list that the form lacks, and empties one that is empty', async () => {
      const { key, items } = await create('A')
      await orders(db, null).save({ tags: [] }, on(key))
      expect(await orders().load(on(key))).toMatchObject({ items, tags: [] })
    })

    test('adds and removes more rows than D1 has parameters', async () => {
      const items = Array.from({ length: 120 }, (_, index) => item(`s${index}`))
      const { key } = await orders().save({ po_number: 'A', items }, on())
      expect((await orders().load(on(key))).items).toHaveLength(120)
      await orders().save({ version: 1, items: [] }, on(key))
      expect((await orders().load(on(key))).items).toEqual([])
    })

    test('takes the tenant and the parent from itself, never from the data', async () => {
      const other = await create('B')
      const data = { po_number: 'A', tenant: 2, items: [{ ...item('z'), order_id: other.key }] }
      const { key } = await orders().save(data, on())
      const { items = [] } = await orders().load(on(key))
      const moved = items.map((row) => ({ ...row, order_id: other.key }))
      await orders().save({ ...data, po_number: 'C', version: 1, items: moved }, on(key))
      expect(await orders().load(on(key))).toMatchObject({ tenant: 1, version: '2', items })
    })

    test("refuses another record's child, a malformed key and a repeated one", async () => {
      const other = await create('B')
      const { key, items } = await create('A')
      const before = await everything()
      const own = items[0]?.id
      for (const id of [other.items[0]?.id, `${items[1]?.id}abc`, own]) {
        const data = { version: 1, items: [{ id: own }, { id, qty: 7 }] }
        expect(codes(await orders().save(data, on(key)))).toEqual({ 'items.1.id': 'unknownKey' })
      }
      const stolen = await orders().save({ po_number: 'C', items: [{ id: own }] }, on())
      expect(codes(stolen)).toEqual({ 'items.0.id': 'unknownKey' })
      expect(await everything()).toEqual(before)
    })

    test("does not touch another tenant's record", async () => {
      const { key } = await create('A')
      const before = await everything()
      const saved = await orders().save({ version: 1, po_number: 'Z', items: [] }, on(key, 2))
      expect(codes(saved)).toEqual({ _form: 'editConflict' })
      expect(await everything()).toEqual(before)
    })

    test('leaves nothing of a save that fails midway', async () => {
      const { key } = await create('A')
      const before = await everything()
      const data = { po_number: 'Z', version: 1, items: [item('ok'), item('bad', -1)] }
      expect(codes(await orders().save(data, on(key)))).toEqual({ 'items.1.qty': 'notAccepted' })
      expect(codes(await orders().save(data, on()))).toEqual({ 'items.1.qty': 'notAccepted' })
      expect(await everything()).toEqual(before)
    })

    test('lets one of several racing inserts through, and blames the field in the rest', async () => {
      const data = { po_number: "it's 'x", items: [item('a')] }
      const results = await Promise.all([1, 2, 3].map(() => orders().save(data, on())))
      expect(results.map(codes).filter(Boolean)).toEqual([
        { po_number: 'taken' },
        { po_number: 'taken' },
      ])
      expect((await everything()).map((rows) => rows.length)).toEqual([1, 1, 0])
    })

    test('blames the list for a duplicate child', async () => {
      const saved = await orders().save({ po_number: 'A', items: [item('a'), item('a')] }, on())
      expect(codes(saved)).toEqual({ items: 'duplicate' })
      expect(await everything()).toEqual([[], [], []])
    })

    test('lets one of two racing edits through, whole', async () => {
      const { key } = await create('A')
      const edit = (name: string) =>
        orders().save({ version: 1, po_number: name, items: [item(name)] }, on(key))
      const results = await Promise.all([edit('P'), edit('Q')])
      expect(results.map(codes).filter(Boolean)).toEqual([{ _form: 'editConflict' }])
      const winner = results[0].refusal ? 'Q' : 'P'
      const expected = { version: '2', po_number: winner, items: [{ sku: winner }] }
      expect(await orders().load(on(key))).toMatchObject(expected)
      expect(codes(await edit('late'))).toEqual({ _form: 'editConflict' })
    })

    test('keeps a key that was typed or made, and never changes it', async () => {
      const config = { table: 'hf_codes', key: 'code', editing, d1: connection.d1 } as const
      const record = sqlRecord(db, { ...config, newKey: async () => 'made' })
      expect(await record.save({ name: 'One' }, on())).toEqual({ key: 'made' })
      expect(await record.save({ code: 'typed' }, on())).toEqual({ key: 'typed' })
      expect(await record.save({ code: 'typed' }, on('typed'))).toEqual({ key: 'typed' })
      expect(codes(await record.save({ code: 'typed' }, on()))).toEqual({ code: 'taken' })
      expect(codes(await record.save({ code: 'new' }, on('made')))).toEqual({ code: 'keyIsFixed' })
    })

    test('reads an index on an expression', async ({ skip }) => {
      skip(connection.flavour === 'mysql', 'MariaDB has none')
      await sql`create unique index hf_lower on hf_codes (lower(name))`.execute(db())
      const record = sqlRecord(db, { table: 'hf_codes', key: 'code', d1: connection.d1 })
      await record.save({ code: 'a', name: 'Same' }, on())
      expect(codes(await record.save({ code: 'b', name: 'SAME' }, on()))).toEqual({ name: 'taken' })
    })

    test.runIf(isKysely)('works with CamelCasePlugin', async () => {
      type Camel = { hfOrders: { id: number; poNumber: string; tenant: number; version: number } }
      const camel = db().withPlugin(new CamelCasePlugin()) as unknown as Kysely<Camel>
      const config = { table: 'hfOrders', key: 'id', version: 'version', editing } as const
      const record = sqlRecord(camel, {
        ...config,
        scope: () => ({ tenant: 1 }),
        d1: connection.d1,
      })
      const data = { poNumber: 'A' }
      const { key } = await record.save(data, on())
      expect(await record.load(on(key))).toMatchObject(data)
      expect(codes(await record.save(data, on()))).toEqual({ poNumber: 'taken' })
    })

    test.runIf(isKysely)(
      "joins the caller's transaction, which survives a refusal",
      async ({ skip }) => {
        skip(connection.d1 !== undefined, 'D1 has no transactions')
        await db()
          .transaction()
          .execute(async (transaction) => {
            const save = (po_number: string) => orders(() => transaction).save({ po_number }, on())
            await save('A')
            expect(codes(await save('A'))).toEqual({ po_number: 'taken' })
            await save('B')
          })
        expect((await everything())[0]).toHaveLength(2)
      },
    )

    test('tells the author what is missing', async () => {
      const { key } = await create('A')
      await expect(orders().save({}, on(key))).rejects.toThrow('version: field.hidden()')
      const data = { po_number: ['a', 'b'] as never }
      await expect(orders().save(data, on())).rejects.toThrow('"po_number" is a list or a group')
    })
  })

  describe('unique', () => {
    test('skips the row being edited and other tenants', async () => {
      const { key } = await create('A')
      const other = await create('B')
      const check = orders().unique('po_number')
      expect(await check('A', {}, on())).toMatchObject({ code: 'taken' })
      expect(await check('A', {}, on(other.key))).toMatchObject({ code: 'taken' })
      expect(await check('A', {}, on(key))).toBeUndefined()
      expect(await check('A', {}, on(undefined, 2))).toBeUndefined()
    })

    test('can ignore case, cross tenants and follow a parent', async () => {
      await create('Abc')
      const check = orders().unique('po_number', {
        ignoreCase: true,
        unscoped: true,
        by: { v: 'version' },
      })
      expect(await check('aBC', { v: 1 }, on(undefined, 2))).toMatchObject({ code: 'taken' })
      expect(await check('aBC', { v: 2 }, on(undefined, 2))).toBeUndefined()
    })
  })
})
