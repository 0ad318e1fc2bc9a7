import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { htmlArea } from '../../html/index.ts'
import { defineForm, field, rule } from '../../index.ts'
import { readTable, validateRows } from '../index.ts'

const run = (fields, csv, options = {}, formOptions = {}) =>
  validateRows(defineForm('row', fields, formOptions), readTable(csv, { delimiter: ',' }), options)

/** Each row's data, or the codes of its errors, in the file's order. */
const results = async (...args) => {
  const { valid, invalid } = await run(...args)
  const codes = (errors) => Object.values(errors).flatMap((list) => list.map(({ code }) => code))
  return [...valid, ...invalid]
    .sort((a, b) => a.line - b.line)
    .map(({ data, errors }) => data ?? codes(errors).join())
}

const over = (records) => ({ key: 'id', load: (key) => records[key] })

test('rows are told by their lines in the file', async () => {
  const fields = { name: field.textarea({ required: true }), age: field.integer() }
  expect(await run(fields, 'People\n\nname,age,shoe\n"A\nB",1,\n\n,2,\nC,3,')).toEqual({
    valid: [
      { line: 4, data: { name: 'A\nB', age: 1 } },
      { line: 8, data: { name: 'C', age: 3 } },
    ],
    invalid: [{ line: 7, errors: { name: [expect.objectContaining({ code: 'required' })] } }],
    ignored: ['shoe'],
  })
})

describe('columns', () => {
  const fields = { born: field.text({ label: 'Année de naissance', storeAs: 'birth_year' }) }

  test.each(['born', 'birth_year', 'BirthYear', 'Année de naissance', 'ANNEE DE NAISSANCE *'])(
    'match by %s',
    async (heading) =>
      expect(await results(fields, `${heading}\n1990`)).toEqual([{ birth_year: '1990' }]),
  )

  test('can be mapped or left out, and a mistake in that throws', async () => {
    const columns = { born: null, y: 'born' }
    expect(await results(fields, 'born,y\n1,2', { columns })).toEqual([{ birth_year: '2' }])
    await expect(run(fields, 'y\n1', { columns: { y: 'b' } })).rejects.toThrow('no column can fill')
  })

  test('that are read-only, or hidden from this user, are ignored', async () => {
    const both = {
      a: field.text(),
      b: field.text({ readOnly: true }),
      c: field.text({ when: () => false }),
    }
    expect(await run(both, 'a,b,c\n1,2,3')).toMatchObject({
      valid: [{ data: { a: '1' } }],
      ignored: ['b', 'c'],
    })
  })

  test('fill the parts of a group, whose other parts stay', async () => {
    const home = field.group({ town: field.text(), zip: field.text({ required: true }) })
    const records = over({ 1: { home: { town: 'Bern', zip: '3000', extra: 1 } } })
    expect(await results({ home }, 'id,Town\n1,Thun\n1b,x\n,Chur', records)).toEqual([
      { home: { town: 'Thun', zip: '3000', extra: 1 } },
      'rowUnknown',
      'required',
    ])
  })
})

describe('cells', () => {
  test.each(['checkbox', 'boolean', 'yesNo'])('of a %s are yes, no or an error', async (kind) => {
    const found = await results({ on: field[kind]() }, 'on\nN\nno\nFALSE\n0\nY\nx\ntrue\nmaybe')
    expect(found.map((row) => row.on ?? row)).toEqual([
      false,
      false,
      false,
      false,
      true,
      true,
      true,
      'cellYesNo',
    ])
  })

  test("follow the locale, or the file's own notation", async () => {
    const fields = { n: field.decimal(), on: field.date() }
    const csv = 'n,on\n1.234,03/04/2024'
    expect(await results(fields, csv)).toEqual(['ambiguousDate'])
    expect(await results(fields, csv, { locale: 'de' })).toEqual([{ n: 1234, on: '2024-04-03' }])
    expect(
      await results(fields, csv, { locale: 'de', decimalMark: '.', dateOrder: 'MDY' }),
    ).toEqual([{ n: 1.234, on: '2024-03-04' }])
  })

  test('fill date menus', async () => {
    const on = field.dateSelect({ minYear: 2000, maxYear: 2030 })
    expect(await results({ on }, 'on,x\n2024-02-29,\nsoon,\n,1\n1999-01-01,')).toEqual([
      { on: '2024-02-29' },
      'date',
      { on: null },
      'notOffered',
    ])
    const records = over({ 1: { on: '2024-02-29' }, 2: { on: '2024-02-29' }, 3: { on: null } })
    expect(await results({ on }, 'id,on\n1,29 Feb 2024\n2,\n3,2020-01-02', records)).toEqual([
      {},
      { on: null },
      { on: '2020-01-02' },
    ])
  })

  test("lose an export's protection", async () => {
    expect(await results({ a: field.text() }, `a\n'=1+1\n"=""007"""\n'tis`)).toEqual([
      { a: '=1+1' },
      { a: '007' },
      { a: "'tis" },
    ])
  })
})

describe('choices', () => {
  const options = [
    { value: 1, label: 'Rock' },
    { value: 2, label: 'Folk, old' },
    { value: 3, label: 'Pop' },
    { value: 4, label: 'Pop' },
    { value: 5, label: '1' },
    { value: 6, label: 'Ska', disabled: true },
  ]
  const source = () => ({
    search: vi.fn(({ text }) =>
      options.filter((o) => o.label.toLowerCase().includes(text.toLowerCase())),
    ),
    find: vi.fn((values) => options.filter((o) => values.includes(`${o.value}`))),
  })

  test.each([
    ['a list', field.select({ options })],
    ['a loader', field.radio({ options: async () => options })],
    ['a chooser', field.chooser({ options: source() })],
  ])('of %s match by label or value', async (_, style) => {
    const found = await results({ style }, 'style\nRock\nrock\n3\nPop\n1\nJazz\nSka')
    expect(found.map((row) => row.style ?? row)).toEqual([
      1,
      1,
      3,
      'cellAmbiguous',
      'cellAmbiguous',
      'cellUnknown',
      'cellUnknown',
    ])
  })

  test.each([field.checkboxes({ options }), field.chooser({ options: source(), multiple: true })])(
    'may be several in a cell',
    async (styles) => {
      const csv = 'styles,x\n"Rock, Folk, old; 3",\n"[2,3]",\n,1\nRock|Jazz,'
      const found = await results({ styles }, csv)
      expect(found.map((row) => row.styles ?? row)).toEqual([[1, 2, 3], [2, 3], [], 'cellUnknown'])
    },
  )

  test('may be unlisted where the field allows that', async () => {
    const fields = {
      one: field.select({ options, unlisted: true }),
      many: field.chooser({ options: source(), multiple: true, unlisted: true }),
    }
    expect(await results(fields, 'one,many\nJazz,"Rock, Dub"\nrock,')).toEqual([
      { one: 'Jazz', many: [1, 'Dub'] },
      { one: 1, many: [] },
    ])
  })

  test('are looked up once for all rows', async () => {
    const [from, loader] = [source(), vi.fn(() => options)]
    const fields = { a: field.chooser({ options: from }), b: field.select({ options: loader }) }
    expect((await run(fields, `a,b\n${'Rock,Rock\n'.repeat(50)}`)).valid).toHaveLength(50)
    expect([from.search, from.find, loader].map(({ mock }) => mock.calls.length)).toEqual([1, 2, 1])
  })

  test('stay as stored, even under a shared label or when withdrawn', async () => {
    const records = over({ 1: { style: 4 }, 2: { style: 6 }, 3: { style: 99 } })
    const style = field.select({ options, required: true })
    expect(await results({ style }, 'id,style\n1,Pop\n2,Ska\n3,99', records)).toEqual([{}, {}, {}])
  })

  test('are found under their parent, in whatever order', async () => {
    const land = field.select({ options: ['CH', 'NO'] })
    const town = field.select({
      dependsOn: { land },
      options: ({ land }) => [{ value: `${land}1`, label: 'Capital' }],
    })
    expect(await results({ town, land }, 'town,land\nCapital,no\nCapital,XX')).toEqual([
      { town: 'NO1', land: 'NO' },
      'cellUnknown',
    ])
    const records = over({ 1: { land: 'CH', town: 'CH1' } })
    expect(await results({ town, land }, 'id,land\n1,NO', records)).toEqual(['notOffered'])
  })
})

describe('absent columns', () => {
  const fields = {
    name: field.text({ required: true }),
    note: field.text(),
    active: field.checkbox({ default: true }),
  }

  test('are not in data, and are required only of a new row', async () => {
    expect(await results(fields, 'name\nAnn')).toEqual([{ name: 'Ann' }])
    const records = over({ 1: { name: null, note: 'old', active: false } })
    expect(await results(fields, 'id,note\n1,new\n,new', records)).toEqual([
      { note: 'new' },
      'required',
    ])
  })

  test('take their defaults in a row that is known to be new', async () => {
    expect(await results(fields, 'name\nAnn', over({}))).toEqual([{ name: 'Ann', active: true }])
  })

  test('are judged by rules as they are stored', async () => {
    const [start, end] = [field.date(), field.date()]
    const rules = [
      rule.across({ start, end }, ({ start, end }) =>
        end < start ? { end: 'Too early' } : undefined,
      ),
    ]
    const records = over({ 1: { end: '2024-05-01' }, 2: { end: '2024-01-01' } })
    const csv = 'id,start\n1,2024-03-01\n2,2024-03-01'
    const { valid, invalid } = await run({ start, end }, csv, records, { rules })
    expect([valid.map(({ data }) => data), invalid.map(({ line }) => line)]).toEqual([
      [{ start: '2024-03-01' }],
      [3],
    ])
  })
})

describe('a stored record', () => {
  test('gets what differs, with its version', async () => {
    const fields = {
      version: field.hidden(),
      name: field.text({ maxLength: 3 }),
      price: field.money(),
      pass: field.password(),
    }
    const record = { version: 2, name: 'Too long', price: 1.5, pass: 'hash' }
    const csv = 'id,name,price,pass\n1,Too long,1.50,\n2,,1.5,'
    expect(await results(fields, csv, over({ 1: record, 2: record }))).toEqual([
      {},
      { version: '2', name: null },
    ])
  })

  test('does not take its own hash for a new password', async () => {
    const records = over({ 1: { pass: 'hash' }, 2: { pass: 'hash' } })
    expect(await results({ pass: field.password() }, 'id,pass\n1,hash\n2,new', records)).toEqual([
      {},
      { pass: 'new' },
    ])
  })

  test('keeps a field that is hidden from this user, and loses one that an answer hides', async () => {
    const firm = field.checkbox()
    const fields = {
      firm,
      vat: field.text({ dependsOn: { firm }, when: ({ firm }) => firm }),
      pay: field.integer({ when: () => false }),
    }
    const records = over({ 1: { firm: true, vat: 'X', pay: 5 } })
    expect(await results(fields, 'id,firm,vat,pay\n1,N,X,9\n,N,Z,', records)).toEqual([
      { firm: false, vat: null },
      'cellHidden',
    ])
  })

  test('is guarded by allow', async () => {
    const options = { ...over({ 1: {} }), allow: (action) => action === 'edit' || 'yes' }
    expect(await results({ a: field.text() }, 'id,a\n1,x\n,y', options)).toEqual([
      { a: 'x' },
      'rowMayNotCreate',
    ])
  })
})

describe('fields that follow others', () => {
  const count = field.integer()
  const price = field.integer({ dependsOn: { count }, prefill: () => 5 })
  const total = field.computed({
    dependsOn: { count, price },
    value: ({ count, price }) => count * price,
  })
  const fields = { sale: field.section({ count, price }), total }

  test('a prefill fills only blanks, and a computed column is worked out anew', async () => {
    const records = over({
      1: { count: 1, price: 3, total: 3 },
      2: { count: 1, price: 3, total: 3 },
    })
    expect(
      await results(fields, 'id,count,price,total\n,2,7,0\n,2,,0\n1,4,3,0\n2,1,3,0', records),
    ).toEqual([
      { count: 2, price: 7, total: 14 },
      { count: 2, price: 5, total: 10 },
      { count: 4, total: 12 },
      {},
    ])
  })

  test('an optional group is null when blank, and otherwise checked whole', async () => {
    const parts = {
      kind: field.select({ options: ['Van'] }),
      plate: field.text({ required: true }),
    }
    const car = field.group(parts, { optional: true })
    const records = over({ 1: { car: null }, 2: { car: null } })
    expect(await results({ car }, 'id,kind,x\n,,1\n,Bus,\n1,Van,\n2,,', records)).toEqual([
      { car: null },
      'cellUnknown,required',
      'required',
      {},
    ])
  })

  test('a hidden group takes no cells, and is cleared by the answer that hides it', async () => {
    const sent = field.checkbox()
    const to = field.group(
      { town: field.text() },
      { dependsOn: { sent }, when: ({ sent }) => sent },
    )
    const records = over({ 1: { sent: true, to: { town: 'Bern' } } })
    expect(await results({ sent, to }, 'id,sent,town\n1,N,Bern\n,N,Chur', records)).toEqual([
      { sent: false, to: null },
      'cellHidden',
    ])
  })
})

test('a row that changes nothing is not blamed for what is stored', async () => {
  const check = () => 'Never right'
  const records = over({ 1: { a: 'x' }, 2: { a: 'x' } })
  expect(await results({ a: field.text() }, 'id,a\n1,x\n2,y', records, { check })).toEqual([
    {},
    'check',
  ])
})

test('a repeated key or unique value names the earlier line', async () => {
  const fields = { code: field.text(), mail: field.text() }
  const csv = 'code,mail\nA,a\nA,b\nB,a\nC,\nD,'
  const { valid, invalid } = await run(fields, csv, { key: 'code', unique: ['mail'] })
  expect(valid.map(({ key }) => key)).toEqual(['A', 'C', 'D'])
  expect(invalid).toEqual([
    {
      line: 3,
      errors: { code: [{ code: 'cellRepeated', message: 'Code is the same as on line 2' }] },
    },
    {
      line: 4,
      errors: { mail: [{ code: 'cellRepeated', message: 'Mail is the same as on line 2' }] },
    },
  ])
})

test('a day may have a time of midnight, and a midnight may be only its day', async () => {
  const fields = { day: field.date(), at: field.dateTime() }
  const csv = 'day,at\n2024-01-02 00:00:00,2024-01-02\n1/22/2024 0:00,\n2024-01-02 10:00,'
  expect(await results(fields, csv)).toEqual([
    { day: '2024-01-02', at: '2024-01-02T00:00' },
    { day: '2024-01-22', at: null },
    'date',
  ])
})

test('reads an interval as PostgreSQL writes it', async () => {
  const csv = 'took\n1 year 2 mons 3 days\n1 day 02:00:05\n01:30:00'
  expect(await results({ took: field.duration() }, csv)).toEqual([
    { took: 'P1Y2M3D' },
    { took: 'P1DT2H5S' },
    { took: 'PT1H30M' },
  ])
})

test('a grid’s download of times and lists changes nothing', async () => {
  vi.stubEnv('TZ', 'America/New_York')
  onTestFinished(() => vi.unstubAllEnvs())
  const fields = {
    at: field.dateTime({ timeZone: 'Europe/Berlin' }),
    tags: field.checkboxes({ options: ['news'] }),
  }
  const records = { 1: { at: '2024-06-01T10:00:00Z', tags: ['news', 'retired'] } }
  const csv = 'id,at,tags\n1,2024-06-01 06:00:00,"news, retired"'
  expect(await results(fields, csv, over(records))).toEqual([{}])
})

test('a new row says that it cannot have the child rows or the file that it needs', async () => {
  const fields = {
    name: field.text(),
    lines: field.rows({ item: field.text({ required: true }) }, { required: true }),
    scan: field.file({ required: true }),
  }
  expect(await results(fields, 'name\nAnn')).toEqual(['cellImpossible,cellImpossible'])
})

test('spaces around a key count only where they are stored', async () => {
  const records = { ' a ': { name: 'Padded' }, b: { name: 'Plain' } }
  const { valid } = await run({ name: field.text() }, 'id,name\n" a ",x\n" b ",y', over(records))
  expect(valid.map(({ key }) => key)).toEqual([' a ', 'b'])
})

test('a time that only lacks the stored seconds is no change', async () => {
  const stored = { at: '2024-06-21 10:00:07.25' }
  const csv = 'id,at\n1,6/21/2024 10:00\n2,2024-06-21 10:00:07\n3,2024-06-21 10:00:00\n4,'
  const options = over({ 1: stored, 2: stored, 3: stored, 4: stored })
  expect(await results({ at: field.dateTime() }, csv, options)).toEqual([
    {},
    {},
    { at: '2024-06-21T10:00' },
    { at: null },
  ])
})

test('a cell that would take stored markup out of an HTML area is refused', async () => {
  const records = over({ 1: { body: '<p>teh <img src=a.png></p>' }, 2: { body: '<p>teh</p>' } })
  const csv = 'id,body\n1,<p>the <img src=a.png></p>\n2,<p>the</p>'
  expect(await results({ body: htmlArea() }, csv, records)).toEqual([
    'htmlDropped',
    { body: '<p>the</p>' },
  ])
})
