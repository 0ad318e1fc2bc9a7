// What a time that was typed in a zone becomes in each type of column.
import { beforeEach, expect, test } from 'vitest'
import { defineForm, field, validate } from '../../index.ts'
import { onEveryDatabase } from '../../test/databases.ts'
import { open } from '../../test/page.ts'
import { editing, formOver, on, run } from '../../test/records.ts'

const TYPES = {
  sqlite: 'wall datetime, moment text',
  postgres: 'wall timestamp, moment timestamptz, many text[]',
  mysql: 'wall datetime, moment timestamp null',
}

const tablesFor = (flavour) => ({
  hf_slots: `id integer primary key, room integer, words varchar(40), short varchar(16), ${TYPES[flavour]}`,
  hf_slot_times: 'slot integer, starts varchar(40)',
})

const berlin = (options) => field.dateTime({ timeZone: 'Europe/Berlin', ...options })

onEveryDatabase(tablesFor, (connection) => {
  const { flavour, sqlOptions, sqlRecord } = connection
  const db = () => connection.db
  const slots = (children = {}) =>
    sqlRecord(db, { table: 'hf_slots', key: 'id', editing, d1: connection.d1, children })
  const store = (column, text) =>
    run(db(), `update hf_slots set ${column} = ${text && `'${text}'`} where id = 1`)
  const type = async (column, text) => {
    const { errors } = await formOver(slots(), 1, { [column]: berlin() }).post({ [column]: text })
    expect(errors).toEqual([])
    return (await slots().load(on(1)))[column]
  }

  beforeEach(() =>
    run(db(), 'delete from hf_slots', 'insert into hf_slots (id, room) values (1, 7), (2, 8)'),
  )

  test.each(['2024-07-01T12:30', '2024-03-31T02:30'])('with no zone, %s stays so', async (text) => {
    for (const column of ['wall', 'words', 'short']) {
      expect((await type(column, text)).replace(/:00$/, '')).toBe(text)
    }
  })

  test.each([
    ['2020-01-01 00:00:00', '2024-07-01T12:30', '2024-07-01 12:30:00'],
    ['2020-01-01T00:00:00.000Z', '2024-07-01T12:30', '2024-07-01T10:30:00.000Z'],
    ['2020-01-01T00:00+05:30', '2024-03-31T02:30', '2024-03-31T07:00+05:30'],
    ['2020-01-01T00:00:00Z', '2024-10-27T02:45', '2024-10-27T00:45:00Z'],
    ['2024-10-27T01:30:00Z', '2024-10-27T02:45', '2024-10-27T01:45:00Z'],
    ['2020-01-01T00:00:00Z', '1880-01-01T12:00', '1880-01-01T11:06:32Z'],
  ])('over the text %s, %s is written as %s', async (stored, text, written) => {
    await store('words', stored)
    expect(await type('words', text)).toBe(written)
  })

  test("a program's own offset is kept in text", async () => {
    await slots().save({ words: '2024-07-01T12:30+02:00' }, on(1))
    expect(await slots().load(on(1))).toMatchObject({ words: '2024-07-01T12:30+02:00' })
  })

  test.runIf(flavour === 'postgres')('an array keeps its other entries as they are', async () => {
    await store('many', '{2024-07-01T12:30+02:00}')
    const { app } = formOver(slots(), 1, { many: field.rows(berlin()) })
    await (await (await open(app, '/form')).addRow('many', '2024-07-02T09:00')).submit()
    expect((await slots().load(on(1))).many).toEqual(['2024-07-01T12:30+02:00', '2024-07-02T09:00'])
  })

  test('a link table is not given a time that it has', async () => {
    await run(db(), "insert into hf_slot_times values (1, '2024-07-01T12:30')")
    const record = slots({ times: { table: 'hf_slot_times', parent: 'slot', value: 'starts' } })
    let page = await open(formOver(record, 1, { times: field.rows(berlin()) }).app, '/form')
    for (const text of ['2024-07-01T12:30', '2024-07-02T09:00'])
      page = await page.addRow('times', text)
    await page.submit()
    expect((await record.load(on(1))).times).toEqual(['2024-07-01T12:30', '2024-07-02T09:00'])
  })

  test('options follow a parent that is a time', async () => {
    await type('wall', '2024-07-01T12:30')
    const options = sqlOptions(db, {
      from: 'hf_slots',
      value: 'room',
      label: 'room',
      by: { at: 'wall' },
    })
    const at = berlin()
    const form = defineForm('f', { at, room: field.select({ dependsOn: { at }, options }) })
    const isOffered = async (room) =>
      (await validate(form, { at: '2024-07-01T12:30', room }, { c: on() })).success
    expect([await isOffered(7), await isOffered(8)]).toEqual([true, false])
  })

  test('an offset that is sent chooses between repeated hours', async () => {
    await store('moment', `2024-01-01 10:00:00${flavour === 'mysql' ? '' : '+00:00'}`)
    const saved = await type('moment', '2024-10-27T02:30+01:00')
    expect(Date.parse(saved)).toBe(Date.parse('2024-10-27T01:30Z'))
  })

  test.each([
    ['wall', null],
    ['moment', null],
    ['words', null],
    ['words', '2020-01-01 00:00:00'],
    ['words', '2020-01-01T00:00:00.000Z'],
  ])('`unique` finds a time in %s, written over %s', async (column, stored) => {
    await store(column, stored)
    await type(column, '2024-07-01T12:30')
    const record = slots()
    const at = berlin({ check: record.unique(column) })
    const parent = berlin()
    const check = record.unique('room', { by: { parent: column } })
    const room = field.integer({ dependsOn: { parent }, check })
    for (const fields of [{ [column]: at }, { [column]: parent, room }]) {
      const post = (text) => formOver(record, 2, fields).post({ [column]: text, room: '7' })
      expect((await post('2024-07-01T12:30')).errors).toEqual([expect.stringContaining('in use')])
      expect((await post('2024-07-01T10:30')).errors).toEqual([])
    }
  })
})
