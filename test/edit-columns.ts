// Every kind of field over the column types that it is used with. `stored` holds awkward values as
// SQL, and `typed` what a person might enter: as a pair where the page then spells it differently.
import { htmlArea } from '../html/index.ts'
import { field } from '../index.ts'
import { treeField } from '../widgets/index.ts'

const TEXTS = [
  "''",
  "' '",
  "'Edinburgh '",
  "'a\nb'",
  "'a\r\nb\r'",
  "'007'",
  "'1e3'",
  "'<b>&amp;\"'",
  "'😀é'",
]
const TYPED_TEXTS = ['O\'Brien "x" \\ %', '0012', '😀 ß', 'null', '{"a":1}']
const text = (it, typed = TYPED_TEXTS) => ({ it, type: 'varchar(60)', stored: TEXTS, typed })

const sizes = [1, 2, 3].map((value) => ({ value, label: `Size ${value}` }))
const source = {
  search: () => sizes,
  find: (keys) => sizes.filter(({ value }) => keys.includes(`${value}`)),
}
const choice = (it, typed = ['2', '3']) => ({
  it,
  type: 'integer',
  stored: ['1', '0', '-99'],
  typed,
})

const JSON_TYPE = { sqlite: 'json', postgres: 'jsonb', mysql: 'json' }
const letters = ['a', 'b', 'c']
const choices = (it, type = JSON_TYPE) => ({
  it,
  type,
  stored: ["'[]'", '\'[ "b",  "a" ]\'', '\'["gone", "a", "a"]\''],
  typed: [[['c']], [['a', 'c']]],
})

const TIMESTAMP = { sqlite: 'text', postgres: 'timestamp', mysql: 'datetime(6)' }
const MOMENTS = ["'2021-01-01 00:00:00'", "'2021-03-14T02:30:00'", "'1999-12-31 23:59:59.123456'"]
const DAYS = ["'2021-01-01'", "'1000-01-01'", "'2024-02-29'"]

export const COLUMNS = {
  line: text(field.text()),
  kept_empty: text(field.text({ keepEmpty: true })),
  lines: text(field.textarea(), ['one\n\ntwo', ...TYPED_TEXTS]),
  markup: text(htmlArea(), ['<p>Hi</p>']),
  unseen: text(field.hidden()),
  secret: text(field.password(), []),
  write_only: text(field.text({ writeOnly: true }), []),
  for_staff: text(field.text({ when: () => false }), []),
  read_only: text(field.text({ readOnly: true }), []),
  shown: text(field.display(), []),
  upload: text(field.file(), []),
  email: { ...text(field.email(), ['new@example.com']), stored: ["''", "' Ann@Example.com '"] },
  url: { ...text(field.url(), ['https://example.org/a?b=c']), stored: ["''", "'Example.com'"] },
  phone: { ...text(field.tel(), ['+44 20 7946 0018 x2', '٠١٠ ٢٣٤']), stored: ["''", "' 007 12 '"] },
  colour: {
    ...text(field.color(), ['#1a2b3c']),
    stored: ["''", "'#ABC'", "'red'", "'rgb(0, 0, 0)'"],
  },
  day_of_moment: { it: field.date(), type: TIMESTAMP, stored: MOMENTS, typed: [] },
  words: { ...choices(field.commaText()), typed: ['red, green'] },
  csv: {
    ...text(field.commaSelect({ options: letters }), [[['c']]]),
    stored: ["''", "'b, a'", "'gone,a'"],
  },

  whole: {
    it: field.integer(),
    type: 'integer',
    stored: ['0', '-2147483648'],
    typed: ['7', '2147483647'],
  },
  whole_text: {
    it: field.integer(),
    type: 'varchar(20)',
    stored: ["'007'", "'7.0'", "''"],
    typed: ['8'],
  },
  big: {
    it: field.text(),
    type: 'bigint',
    stored: ['9007199254740993', '-9223372036854775807', '0'],
    typed: ['9007199254740995', '9223372036854775807'],
  },
  big_number: { it: field.integer(), type: 'bigint', stored: ['9007199254740993'], typed: ['7'] },
  fine_price: { it: field.money(), type: 'numeric(12, 4)', stored: ['1.1255'], typed: ['1.25'] },
  fraction: {
    it: field.decimal(),
    type: 'double precision',
    stored: ['0.1', '1e-7', '0.30000000000000004', '1e21'],
    typed: ['1.125', '-0.000001'],
  },
  exact: {
    it: field.decimal(),
    type: 'numeric(12, 4)',
    stored: ['1.5', '0'],
    typed: ['1.125', '100'],
  },
  price: {
    it: field.money(),
    type: 'numeric(12, 2)',
    stored: ['1.5', '1234567.89'],
    typed: ['0.10', '19.99'],
  },
  level: {
    it: field.slider({ min: 1 }),
    type: 'integer',
    stored: ['50', '100'],
    typed: ['2', '99'],
  },

  ticked: {
    it: field.checkbox(),
    type: 'boolean',
    stored: ['true', 'false'],
    typed: [true, false],
  },
  ticked_int: {
    it: field.checkbox(),
    type: 'smallint',
    stored: ['0', '1', '-1'],
    typed: [true, false],
  },
  ticked_text: {
    it: field.checkbox(),
    type: 'varchar(5)',
    stored: ["'0.0'", "'true'", "''"],
    typed: [true, false],
  },
  answer: {
    it: field.boolean(),
    type: 'boolean',
    stored: ['true', 'false'],
    typed: ['true', 'false'],
  },
  maybe: {
    it: field.yesNo(),
    type: 'varchar(5)',
    stored: ["'0'", "'yes'"],
    typed: ['true', 'false'],
  },

  menu: choice(field.select({ options: sizes })),
  radios: choice(field.radio({ options: sizes })),
  sought: choice(field.chooser({ options: source, suggest: true })),
  node: choice(treeField({ nodes: sizes }), []),
  stars: choice(field.integerSelect({ min: 1, max: 5 })),
  at_second: choice(field.second()),
  at_minute: choice(field.minute({ minuteStep: 5 }), ['10']),
  at_hour: choice(field.hour()),
  on_day: choice(field.day()),
  on_weekday: choice(field.weekday()),
  in_month: choice(field.month()),
  in_year: choice(field.year({ minYear: 2000, maxYear: 2005 }), ['2001']),
  boxes: choices(field.checkboxes({ options: letters })),
  several: choices(field.multiSelect({ options: letters }), 'text'),
  members: choices(field.membership({ options: letters })),

  on_date: { it: field.date(), type: 'date', stored: DAYS, typed: ['2024-03-10', '1969-12-31'] },
  on_midnight: { it: field.date(), type: TIMESTAMP, stored: [MOMENTS[0]], typed: ['2024-03-10'] },
  at_time: {
    it: field.time(),
    type: 'time(3)',
    stored: ["'00:00:00'", "'13:05:09.5'"],
    typed: ['23:59', '01:02:03'],
  },
  moment: { it: field.dateTime(), type: TIMESTAMP, stored: MOMENTS, typed: ['2024-03-10T02:30'] },
  instant: {
    it: field.dateTime({ timeZone: 'Europe/Berlin' }),
    type: { sqlite: 'text', postgres: 'timestamptz', mysql: 'timestamp(6) null' },
    stored: {
      sqlite: [
        "'2024-07-01T10:00:00Z'",
        "'2024-10-27T01:30:00.123Z'",
        "'2024-01-01 10:00:00+05:30'",
      ],
      postgres: ["'2024-07-01T10:00:00Z'", "'2024-10-27T01:30:00.123456Z'"],
      mysql: ["'2024-07-01 10:00:00'", "'2024-10-27 01:30:00.123456'"],
    },
    typed: ['2024-01-15T09:00', '2024-07-15T00:30'],
  },
  length: {
    it: field.duration(),
    type: { sqlite: 'text', postgres: 'interval', mysql: 'time' },
    stored: ["'01:30:00'", "'00:00:00'", "'100:00:01'"],
    typed: [
      ['90 min', '1 hour 30 minutes'],
      ['26:15', '26 hours 15 minutes'],
    ],
  },
  menus: {
    it: field.dateSelect(),
    part: 'month',
    type: 'date',
    stored: ["'2021-01-01'"],
    typed: ['7'],
    notNull: true,
  },
  settings: {
    it: field.group({ size: field.integer(), note: field.text() }),
    part: 'size',
    type: JSON_TYPE,
    stored: ['\'{"note": "a ",  "size": 1, "more": [1.0]}\'', "'{}'"],
    typed: ['5'],
  },
  entries: {
    it: field.rows(field.text()),
    part: '0',
    type: JSON_TYPE,
    stored: ["'[]'", '\'["a ", "a "]\''],
    typed: ['new'],
  },
}
