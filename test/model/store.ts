// Where the order is kept. All that knows its tables and keys is here.
import type { Order } from './order.ts'

export const tablesFor = (flavour) => {
  const json = { sqlite: 'text', postgres: 'jsonb', mysql: 'json' }[flavour]
  const texts = ['title', 'ship', 'street', 'country', 'city', 'password', 'secret']
  return {
    hf_model_orders: `id integer primary key, ${texts.map((name) => `${name} varchar(20)`)},
      low integer, high integer, total integer, weight integer, address ${json}, notes ${json}`,
    hf_model_lines:
      'id SERIAL, parent integer, place integer, item varchar(20), qty integer, cost integer',
    hf_model_tags: 'parent integer, tag varchar(20), primary key (parent, tag)',
  }
}

const parsed = (json) => (typeof json === 'string' ? JSON.parse(json) : json)

/** Queries of the test's own, beside the `record` that is being tested. */
export const storeOn = ({ db, d1, sqlRecord }) => {
  const load = async () => {
    const [{ id, address, notes, ...row }, lines, tags] = await Promise.all([
      db.selectFrom('hf_model_orders').selectAll().executeTakeFirst(),
      db
        .selectFrom('hf_model_lines')
        .select(['id', 'item', 'qty', 'cost'])
        .orderBy('place')
        .execute(),
      db.selectFrom('hf_model_tags').select('tag').orderBy('tag').execute(),
    ])
    return {
      ...row,
      address: parsed(address),
      notes: parsed(notes),
      lines: lines.map((line) => ({ ...line })),
      tags: tags.map(({ tag }) => tag),
    }
  }

  /** Writes all that it is given, as an app with an ORM of its own would. */
  const write = async ({ lines, tags, address, notes, ...row }) => {
    const json = { address: JSON.stringify(address), notes: JSON.stringify(notes) }
    await db
      .updateTable('hf_model_orders')
      .set({ ...row, ...json })
      .execute()
    await db.deleteFrom('hf_model_tags').execute()
    for (const tag of tags)
      await db.insertInto('hf_model_tags').values({ parent: 1, tag }).execute()
    await db.deleteFrom('hf_model_lines').execute()
    const placed = lines.map((line, place) => ({ ...line, id: line.id ?? undefined, place }))
    // New lines go last, so that none is given the key of one that stays.
    for (const line of placed.toSorted((a, b) => !a.id - !b.id)) {
      await db
        .insertInto('hf_model_lines')
        .values({ ...line, parent: 1 })
        .execute()
    }
  }

  return {
    key: '1',
    record: sqlRecord(db, {
      table: 'hf_model_orders',
      key: 'id',
      d1,
      children: {
        lines: { table: 'hf_model_lines', key: 'id', parent: 'parent', position: 'place' },
        tags: { table: 'hf_model_tags', parent: 'parent', value: 'tag' },
      },
    }),
    load,
    write,

    async reset(order: Order) {
      const { 'address.town': town, 'address.zip': zip, 'address.floor': floor, ...rest } = order
      await db.deleteFrom('hf_model_orders').execute()
      await db.insertInto('hf_model_orders').values({ id: 1 }).execute()
      await write({ ...rest, address: { town, zip, floor } })
    },

    async read(): Promise<Order> {
      const { address, lines, ...rest } = await load()
      const parts = Object.entries(address).map(([key, value]) => [`address.${key}`, value])
      return {
        ...rest,
        ...Object.fromEntries(parts),
        lines: lines.map((line) => ({ ...line, id: `${line.id}` })),
      }
    },

    /** Another program changes one of the things that no editor sees. */
    async changeUnseen({ pick, between, word }) {
      const { address } = await load()
      const [table, values] = pick([
        ['hf_model_orders', { secret: word(), password: word() }],
        ['hf_model_orders', { address: JSON.stringify({ ...address, floor: word() }) }],
        ['hf_model_lines', { cost: between(100, 999) }],
      ])
      await db.updateTable(table).set(values).execute()
    },
  }
}

export type Store = ReturnType<typeof storeOn>
