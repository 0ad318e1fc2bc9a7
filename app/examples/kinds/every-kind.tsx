import type { Context } from 'hono'
import { defineForm, field, formRoutes } from 'hono-htmx-forms'
import { htmlArea } from 'hono-htmx-forms/html'
import { sqlSearch } from 'hono-htmx-forms/kysely'
import { treeField } from 'hono-htmx-forms/widgets'
import type { AppEnv } from '../../env.ts'
import { showcase } from '../../showcase.tsx'

const teas = ['Assam', 'Oolong', 'Sencha']

// A captcha must be answered, so here it shows only on request.
const guarded = field.checkbox({ label: 'Ask me a captcha', storeAs: false })

const integer = field.integer({ default: 1_250_000, grouping: true })

const form = defineForm('kinds', {
  id: field.primaryKey(),
  note: field.markup(<p>Every field is optional, so submit as much or as little as you like.</p>),
  words: field.group({
    text: field.text(),
    textarea: field.textarea({ rows: 2 }),
    htmlArea: htmlArea({ label: 'HTML area', rows: 2 }),
    password: field.password({ autocomplete: 'new-password' }),
    email: field.email(),
    url: field.url({ label: 'URL' }),
    tel: field.tel({ label: 'Phone number' }),
    color: field.color({ label: 'Colour' }),
    commaText: field.commaText({ default: ['tea', 'green'] }),
    display: field.display({ default: 'Shown, but not edited' }),
    hidden: field.hidden({ default: 'unseen' }),
  }),
  numbers: field.group({
    integer,
    computed: field.computed({
      label: 'Twice the integer',
      dependsOn: { integer },
      value: ({ integer }) => integer * 2,
    }),
    decimal: field.decimal({ default: 0.125 }),
    money: field.money({ currency: 'EUR', default: '1234.50' }),
    slider: field.slider({ default: 40 }),
    integerSelect: field.integerSelect({ min: 1, max: 10 }),
  }),
  dates: field.group({
    date: field.date({ default: '2024-02-26' }),
    time: field.time({ default: '13:05' }),
    dateTime: field.dateTime({ default: '2024-02-26T13:05' }),
    duration: field.duration({ default: 'PT1H30M' }),
    dateSelect: field.dateSelect({ default: '2024-02-29' }),
    calendar: field.group(
      { weekday: field.weekday(), day: field.day(), month: field.month(), year: field.year() },
      { layout: 'inline' },
    ),
    clock: field.group(
      { hour: field.hour(), minute: field.minute(), second: field.second() },
      { layout: 'inline' },
    ),
  }),
  choices: field.group({
    checkbox: field.checkbox(),
    boolean: field.boolean(),
    yesNo: field.yesNo({ label: 'Yes or no' }),
    select: field.select({ options: teas }),
    multiSelect: field.multiSelect({ options: teas, size: 3 }),
    commaSelect: field.commaSelect({ options: teas, size: 3 }),
    radio: field.radio({ options: teas, columns: 3 }),
    checkboxes: field.checkboxes({ options: teas, columns: 3 }),
    membership: field.membership({ options: teas }),
    chooser: field.chooser({
      options: sqlSearch((c: Context<AppEnv>) => c.var.db, {
        from: 'countries',
        value: 'code',
        label: 'name',
      }),
    }),
    tree: treeField({
      nodes: [
        { value: 'tea', label: 'Tea', children: teas.map((tea) => ({ value: tea, label: tea })) },
      ],
    }),
  }),
  others: field.section({ rows: field.rows(field.text(), { max: 3 }), file: field.file() }),
  guarded,
  captcha: field.captcha({ dependsOn: { guarded }, when: ({ guarded }) => guarded === true }),
})

export default formRoutes(form, showcase)
