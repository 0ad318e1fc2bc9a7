import { beforeEach, describe, expect, test } from 'vitest'
import { field } from '../../index.ts'
import { onEveryDatabase } from '../../test/databases.ts'
import { codes, editing, formOver, on, run } from '../../test/records.ts'

const tablesFor = (flavour) => ({
  hf_lists: 'id SERIAL, title varchar(20), kind varchar(20), doc json, version integer',
  hf_steps: `id SERIAL, list integer not null, place integer not null check (place >= 0),
    name varchar(9) not null, main boolean, unique (list, place), unique (list, name)`,
  hf_labels: 'list integer, label varchar(9), primary key (list, label)',
  hf_marks: 'list integer, place integer, mark varchar(9)',
  hf_queue: 'list integer, place integer, item integer, primary key (list, place)',
  hf_tasks: 'id SERIAL, parent integer, name varchar(9)',
  ...(flavour === 'sqlite' && { hf_notes: 'id integer primary key, owner text, name text' }),
})

/** Holds each request back until all of them have loaded the record. */
const meeting = (count) => {
  const { promise, resolve } = Promise.withResolvers()
  let arrived = 0
  return () => {
    if (++arrived === count) resolve()
    return promise
  }
}

onEveryDatabase(tablesFor, (connection) => {
  const { flavour, sqlRecord } = connection
  /** An update's columns, or the kind of write. The one that only takes SQLite's lock is left out. */
  const written = () =>
    connection.compiled.flatMap(({ sql }) => {
      if (!/^(insert|update|delete)/.test(sql) || sql.endsWith('1 = 0')) return []
      const assignments = / set (.*) where /.exec(sql)?.[1]
      return assignments?.match(/\w+(?=["`] =)/g).join() ?? sql.slice(0, 6)
    })
  const db = () => connection.db
  const lists = (options = {}) =>
    sqlRecord(db, {
      table: 'hf_lists',
      key: 'id',
      editing,
      d1: connection.d1,
      children: {
        steps: { table: 'hf_steps', key: 'id', parent: 'list', position: 'place' },
        labels: { table: 'hf_labels', parent: 'list', value: 'label' },
        marks: { table: 'hf_marks', parent: 'list', value: 'mark', position: 'place' },
        bag: { table: 'hf_marks', parent: 'list', value: 'mark' },
        queue: { table: 'hf_queue', parent: 'list', value: 'item', position: 'place' },
      },
      ...options,
    })
  const load = () => lists().load(on(1))
  const steps = async () =>
    (await load()).steps.map(({ name, place }) => `${name}${place}`).join(' ')

  const fields = {
    title: field.text(),
    steps: field.rows({ id: field.primaryKey(), name: field.text() }),
    labels: field.checkboxes({ options: ['x', 'y', 'z'] }),
  }
  /** The rows a, b and c by name or as `[name, typed]`, and any other name as a new row. */
  const body = (rows, rest = 'title=T&labels=x') =>
    [...rows]
      .map((row) => {
        const [name, typed = name] = [row].flat()
        const id = { a: 101, b: 102, c: 103 }[name]
        const key = id ? `k${id}` : `n${name}`
        return `steps.${key}.id=${id ?? ''}&steps.${key}.name=${typed}`
      })
      .concat(rest)
      .join('&')
  const post = async (text, options, all = fields, record = lists()) => {
    connection.compiled.length = 0
    const { status, errors } = await formOver(record, 1, all, options).post(text)
    return status === 200 ? [] : [status, ...errors]
  }

  beforeEach(async () => {
    await run(
      db(),
      ...Object.keys(tablesFor(flavour)).map((table) => `delete from ${table}`),
      `insert into hf_lists (id, title, version) values (1, 'T', 1)`,
      `insert into hf_steps (id, list, place, name) values (101, 1, 0, 'a'), (102, 1, 1, 'b'), (103, 1, 2, 'c')`,
      `insert into hf_labels values (1, 'x'), (1, 'retired')`,
    )
  })

  describe('only changes are written', () => {
    test('an untouched save runs no write, but a stale version is a conflict', async () => {
      const versioned = [{}, { ...fields, version: field.hidden() }, lists({ version: 'version' })]
      expect(await post(`${body('abc')}&version=1`, ...versioned)).toEqual([])
      expect(written()).toEqual([])
      expect(await post(`${body(['a', ['b', 'B2'], 'c'])}&version=1`, ...versioned)).toEqual([])
      expect(written()).toEqual(['version', 'name'])
      const stale = await lists({ version: 'version' }).save({ version: 1 }, on(1))
      expect(codes(stale)).toEqual({ _form: 'editConflict' })
    })

    test('one column, one cell, one tick', async () => {
      await post(body('abc', 'title=U&labels=x'))
      expect(written()).toEqual(['title'])
      await post(body('abc', 'title=U&labels=y'))
      expect(written()).toEqual(['delete', 'insert'])
      expect((await load()).labels).toEqual(['retired', 'y'])
    })

    test('rows that come or go during the save are a conflict', async () => {
      const meanwhile = () =>
        run(
          db(),
          'delete from hf_steps where id = 101',
          `insert into hf_steps (id, list, place, name) values (104, 1, 3, 'd')`,
        )
      expect(await post(body(['a', ['b', 'e'], 'c']), { meanwhile })).toEqual([422])
      expect(await steps()).toBe('b1 c2 d3')
    })

    test('of several requests that add the same value, one is saved', async () => {
      const meanwhile = meeting(3)
      const results = await Promise.all(
        [1, 2, 3].map(() => post(body('abc', 'title=T&labels=x&labels=z'), { meanwhile })),
      )
      expect(results.flat()).toEqual([422, 422])
      expect((await load()).labels).toEqual(['retired', 'x', 'z'])
    })

    test('of several requests that each add a row, one is saved', async () => {
      const meanwhile = meeting(3)
      const results = await Promise.all(
        ['d', 'e', 'f'].map((name) => post(body(`abc${name}`), { meanwhile })),
      )
      expect(results.flat()).toEqual([422, 422])
      expect((await load()).steps.map(({ place }) => place)).toEqual([0, 1, 2, 3])
    })
  })

  describe('positions', () => {
    test.each([
      ['bac', 'b0 a1 c2'],
      ['cab', 'c0 a1 b2'],
      ['cba', 'c0 b1 a2'],
      ['dabc', 'd0 a1 b2 c3'],
      ['bc', 'b0 c1'],
    ])('a count stays one under a unique index: %s', async (order, expected) => {
      expect(await post(body(order))).toEqual([])
      expect(await steps()).toBe(expected)
    })

    test.each([
      ['bac', 'b5 a10 c30'],
      ['adbc', 'a10 d15 b20 c30'],
      ['abcd', 'a10 b20 c30 d40'],
      ['ac', 'a10 c30'],
    ])('gaps are used: %s', async (order, expected) => {
      await run(db(), 'update hf_steps set place = place * 10 + 10')
      expect(await post(body(order))).toEqual([])
      expect(written()).toHaveLength(1)
      expect(await steps()).toBe(expected)
    })

    test('two rows swap another unique value', async () => {
      expect(await post(body([['b', 'a'], ['a', 'b'], 'c']))).toEqual([])
      expect((await load()).steps.map(({ id, name }) => id + name)).toEqual([
        '102a',
        '101b',
        '103c',
      ])
    })

    test.runIf(flavour !== 'mysql')('a flag that only one row may have moves', async () => {
      await run(
        db(),
        'create unique index hf_main on hf_steps (list) where main',
        'update hf_steps set main = (id = 103)',
      )
      const data = { steps: [101, 102, 103].map((id) => ({ id, main: id === 101 })) }
      expect(codes(await lists().save(data, on(1)))).toBeUndefined()
    })
  })

  describe('plain values', () => {
    test.each(['marks', 'queue'])('%s keeps repeats in order', async (name) => {
      for (const values of [
        [4, 4, 3],
        [4, 3, 4],
        [3, 4, 4, 4],
        [4, 3],
        [3, 4],
        [5, 3, 4],
      ]) {
        expect(codes(await lists().save({ [name]: values }, on(1)))).toBeUndefined()
        expect((await load())[name].map(Number)).toEqual(values)
      }
    })

    test('a form changes one of two equal entries', async () => {
      await lists().save({ queue: [4, 4, 3] }, on(1))
      const queue = { queue: field.rows(field.integer()) }
      await post('queue.0=4&queue.1=4&queue.2=3', {}, queue)
      expect(written()).toEqual([])
      await post('queue.0=4&queue.1=5&queue.2=3', {}, queue)
      expect((await load()).queue).toEqual([4, 5, 3])
    })

    test('stored repeats survive until their value is unticked', async () => {
      await run(db(), `insert into hf_marks (list, mark) values (1, 'x'), (1, 'x'), (1, 'X')`)
      const bag = { bag: fields.labels }
      await post('bag=x&bag=y', {}, bag)
      expect((await load()).bag.toSorted()).toEqual(['X', 'x', 'x', 'y'])
      await post('bag=y', {}, bag)
      expect((await load()).bag).toEqual(['X', 'y'])
    })

    test('rows that nothing tells apart are moved and removed singly', async () => {
      await run(db(), `insert into hf_marks (list, mark) values (1, 'x'), (1, 'x'), (1, 'x')`)
      await lists().save({ marks: ['x', 'y', 'x'] }, on(1))
      expect((await load()).marks).toEqual(['x', 'y', 'x'])
    })
  })

  describe('what a change was judged with', () => {
    const kind = field.text()
    const title = field.text({ dependsOn: { kind, steps: fields.steps }, check: () => undefined })
    const tied = { kind, steps: fields.steps, title }

    test.each([
      [`update hf_lists set kind = 'other'`, true],
      [`update hf_steps set name = 'z' where id = 102`, true],
      ['update hf_lists set version = 5', false],
    ])('%s', async (statement, isConflict) => {
      await run(db(), `update hf_lists set kind = 'k'`)
      const { status, html } = await formOver(lists(), 1, tied, {
        meanwhile: () => run(db(), statement),
      }).post(body('abc', 'title=U&kind=k'))
      expect([status, html.includes('Someone else')]).toEqual([isConflict ? 422 : 200, isConflict])
      expect((await load()).title).toBe(isConflict ? 'T' : 'U')
    })

    test('of two edits that race, each relying on the other field, one is saved', async () => {
      await run(db(), `update hf_lists set kind = 'k'`)
      const form = formOver(lists(), 1, tied, { meanwhile: meeting(2) })
      const replies = await Promise.all(
        ['title=U&kind=k', 'title=T&kind=l'].map((rest) => form.post(body('abc', rest))),
      )
      expect(replies.map(({ status }) => status).toSorted()).toEqual([200, 422])
    })

    test('a list in one column is not merged from a value that is gone', async () => {
      await lists().save({ doc: ['x'] }, on(1))
      const meanwhile = () => lists().save({ doc: ['x', 'z'] }, on(1))
      const { status } = await formOver(lists(), 1, { doc: fields.labels }, { meanwhile }).post(
        'doc=x&doc=y',
      )
      expect([status, (await load()).doc]).toEqual([422, ['x', 'z']])
    })
  })

  test('children in the same table all get the new key', async () => {
    const tasks = sqlRecord(db, {
      table: 'hf_tasks',
      key: 'id',
      editing,
      d1: connection.d1,
      children: {
        labels: { table: 'hf_labels', parent: 'list', value: 'label' },
        subtasks: { table: 'hf_tasks', key: 'id', parent: 'parent' },
      },
    })
    const subtasks = [{ name: 'a' }, { name: 'b' }, { name: 'c' }]
    const { key } = await tasks.save({ name: 'Task', labels: ['new'], subtasks }, on())
    expect(await tasks.load(on(key))).toMatchObject({ name: 'Task', subtasks })
  })

  test.runIf(flavour === 'sqlite')('a parent without rowids gives its default key', async () => {
    await run(
      db(),
      'create table hf_owners (id text primary key default (lower(hex(randomblob(8)))), name text) without rowid',
    )
    await connection.redescribe('hf_owners')
    const owners = sqlRecord(db, {
      table: 'hf_owners',
      key: 'id',
      editing,
      d1: connection.d1,
      children: { notes: { table: 'hf_notes', key: 'id', parent: 'owner' } },
    })
    const data = { name: 'A', notes: [{ name: 'a' }, { name: 'b' }] }
    const { key } = await owners.save(data, on())
    expect(key).toMatch(/^[\da-f]{16}$/)
    expect(await owners.load(on(key))).toMatchObject(data)
  })
})
