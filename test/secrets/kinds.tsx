// Every kind of field, with what is stored in it in each of two worlds. A secret that cannot hold
// the mark, such as a tick, is found by the difference that it makes between them.
import { defineKind, field } from 'hono-htmx-forms'
import { htmlArea } from 'hono-htmx-forms/html'
import { arrayRows, defineRecordBrowser, treeField } from 'hono-htmx-forms/widgets'

export const MARK = 'hush'

export const WORLDS = ['north', 'south']

const options = ['a', 'b']
const marked = (write = (text) => text) => WORLDS.map((world) => write(`${MARK}-${world}`))
const choice = (make) => [(own) => make({ options, ...own }), options]
const choices = (make) => [(own) => make({ options, ...own }), [['a'], ['b']]]

const letters = defineRecordBrowser('letter', {
  label: 'Letter',
  rows: arrayRows([{ id: 'a' }, { id: 'b' }], { key: 'id' }),
  menu: 'id',
  columns: { id: 'Id' },
})

/** By name: how to make the field from shared options, and its two stored values. */
export const KINDS = {
  text: [field.text, marked()],
  textarea: [field.textarea, marked()],
  hidden: [field.hidden, marked()],
  password: [field.password, marked()],
  email: [field.email, marked((text) => `${text}@example.com`)],
  url: [field.url, marked((text) => `https://example.com/${text}`)],
  tel: [field.tel, marked((text) => `123 ${text}`)],
  commaText: [field.commaText, marked((text) => [text])],
  display: [field.display, marked()],
  file: [field.file, marked((text) => `/files/${text}.txt`)],
  html: [htmlArea, marked((text) => `<p>${text}</p>`)],
  own: [defineKind({ name: 'own', read: (text) => text }), marked()],
  color: [field.color, ['#111111', '#222222']],
  integer: [field.integer, [1, 2]],
  decimal: [field.decimal, [1.5, 2.5]],
  money: [field.money, ['1.00', '2.00']],
  slider: [field.slider, [1, 2]],
  integerSelect: [(own) => field.integerSelect({ min: 1, max: 2, ...own }), [1, 2]],
  checkbox: [field.checkbox, [true, false]],
  boolean: [field.boolean, [true, false]],
  yesNo: [field.yesNo, [true, false]],
  date: [field.date, ['2001-01-01', '2002-02-02']],
  time: [field.time, ['01:01', '02:02']],
  dateTime: [field.dateTime, ['2001-01-01T01:01', '2002-02-02T02:02']],
  duration: [field.duration, ['PT1H', 'PT2H']],
  dateSelect: [field.dateSelect, ['2001-01-01', '2002-02-02']],
  year: [field.year, [2001, 2002]],
  ...Object.fromEntries(
    ['second', 'minute', 'hour', 'day', 'month', 'weekday'].map((unit) => [
      unit,
      [field[unit], [1, 2]],
    ]),
  ),
  select: choice(field.select),
  radio: choice(field.radio),
  chooser: choice(field.chooser),
  commaSelect: choice(field.commaSelect),
  multiSelect: choices(field.multiSelect),
  checkboxes: choices(field.checkboxes),
  membership: choices(field.membership),
  unlisted: [(own) => field.select({ options, unlisted: true, ...own }), marked()],
  tree: [
    (own) => treeField({ nodes: options.map((value) => ({ value, label: value })), ...own }),
    options,
  ],
  record: [(own) => letters.field({ key: 'id', ...own }), options],
  group: [(own) => field.group({ part: field.text() }, own), marked((part) => ({ part }))],
  rows: [
    (own) => field.rows({ id: field.primaryKey(), part: field.text() }, own),
    marked().map((part, at) => Array.from({ length: at + 1 }, (_, id) => ({ id: id + 1, part }))),
  ],
}

/** These store nothing by themselves. The site uses each of them around, or beside, the others. */
export const WITHOUT_VALUE = ['captcha', 'computed', 'markup', 'primaryKey', 'section']

/** One field of each kind. `optionsFor` gives its shared options, or nothing to leave it out. */
export const everyKind = (optionsFor) =>
  Object.fromEntries(
    Object.entries(KINDS).flatMap(([name, [make]]) => {
      const own = optionsFor(name)
      return own ? [[name, make(own)]] : []
    }),
  )

export const storedIn = (world) =>
  Object.fromEntries(
    Object.entries(KINDS).map(([name, [, values]]) => [name, values[WORLDS.indexOf(world)]]),
  )
