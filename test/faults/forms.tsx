// Forms with every kind of field. All their words are bait, so none may reach a page as markup.
import { defineForm, field, type Option, type OptionSource, orBlank, rule } from 'hono-htmx-forms'
import { htmlArea } from 'hono-htmx-forms/html'
import { type TreeNode, treeField } from 'hono-htmx-forms/widgets'
import * as v from 'valibot'

/** Breaks out of text, of any attribute and of the elements that hold raw text. */
export const BAIT = `'" onbait=1 ></textarea></select></title><x-bait>$&{label}`

const words = { label: BAIT, hint: BAIT, attrs: { title: BAIT }, wrapperAttrs: { title: BAIT } }

const options: Option[] = [
  'a',
  1,
  { value: BAIT, label: BAIT, group: BAIT },
  { value: 'b', label: BAIT, attrs: { title: BAIT } },
  { value: 'off', label: 'Off', disabled: true },
]

const source: OptionSource<string> = {
  search: ({ text, limit }) => ['a', 'b', BAIT].filter((o) => o.includes(text)).slice(0, limit),
  find: (values) => ['a', 'b', BAIT].filter((option) => values.includes(option)),
}

export const nodes = (): TreeNode<string>[] =>
  ['a', BAIT].map((value) => ({ value, label: BAIT, children: nodes }))

const echo = (text: string) => (text === 'a' ? undefined : `${text} is taken`)

const country = field.select({ ...words, options, prompt: BAIT })
const region = field.select({
  required: 'ifOffered',
  dependsOn: { country },
  options: ({ country }) => ['a', `${country}1`],
})
const towns = field.checkboxes({
  dependsOn: { country, region: orBlank(region) },
  options: ({ country, region }) => ['b', `${country}/${region}`],
})
const radio = field.radio({ ...words, options })
const tick = field.checkbox(words)
const password = field.password({ ...words, minLength: 2 })
const again = field.password({ refill: true })

/** Fields that depend on others. */
const linked = {
  country,
  region,
  towns,
  radio,
  other: field.text({
    dependsOn: { radio },
    when: ({ radio }) => radio === 'a',
    insideOption: 'a',
  }),
  tick,
  extra: field.group(
    { note: field.text({ required: true }), size: field.select({ options }) },
    { ...words, dependsOn: { tick }, when: ({ tick }) => tick === true },
  ),
}

const maker = field.select({ options })
const lists = {
  items: field.rows(
    {
      id: field.primaryKey(),
      maker,
      model: field.select({
        dependsOn: { country: orBlank(country), maker },
        options: ({ country, maker }) => ['a', `${country}${maker}`],
      }),
      amount: field.integer({ required: true }),
      tags: field.rows(field.text({ check: echo }), { max: 5 }),
    },
    { ...words, rowLabel: BAIT, max: 10 },
  ),
}

const plain = {
  text: field.text({ ...words, placeholder: BAIT, check: echo }),
  schema: field.text({ schema: v.pipe(v.string(), v.minLength(2), v.regex(/^[a"<]+$/, BAIT)) }),
  textarea: field.textarea({ ...words, messages: { maxLength: BAIT }, maxLength: 5 }),
  html: htmlArea(words),
  hidden: field.hidden(),
  locked: field.text({ readOnly: true, default: BAIT }),
  display: field.display({ default: BAIT }),
  markup: field.markup(BAIT),
  email: field.email(),
  url: field.url(),
  integer: field.integer({ min: 0 }),
  decimal: field.decimal({ precision: 2 }),
  money: field.money({ currency: 'EUR', min: '0.01' }),
  slider: field.slider(),
  date: field.date({ min: '2000-01-01' }),
  typedDate: field.date({ format: 'D MMMM YYYY' }),
  time: field.time(),
  dateTime: field.dateTime(),
  duration: field.duration(),
  dateSelect: field.dateSelect({ menus: 'dateTime', seconds: true, minuteStep: 15 }),
  weekday: field.weekday(),
  integerSelect: field.integerSelect({ min: 1, max: 3 }),
  boolean: field.boolean(),
  yesNo: field.yesNo(),
  commaText: field.commaText(),
  commaSelect: field.commaSelect({ options }),
  multiSelect: field.multiSelect({ options, chosenFirst: true }),
  membership: field.membership({ options }),
  chooser: field.chooser({ ...words, options: source }),
  chooseMany: field.chooser({ options: source, multiple: true, suggest: true }),
  tree: treeField({ ...words, nodes, ancestors: () => [] }),
}

const files = {
  file: field.file({ ...words, maxSize: 2 ** 20 }),
  files: field.file({ multiple: true, maxFiles: 2, maxSize: 1000, accept: ['.txt', 'image/*'] }),
}

const guarded = { password, again, captcha: field.captcha() }

const around = {
  title: BAIT,
  intro: BAIT,
  caption: BAIT,
  buttons: [
    { label: BAIT, value: BAIT },
    { label: BAIT, href: `/${BAIT}` },
  ],
}

export const everything = defineForm(
  'everything',
  { ...linked, ...lists, ...plain, ...files, ...guarded },
  { ...around, rules: [rule.equal(again, password), rule.requiredIf(plain.email, plain.url)] },
)

export const steps = [linked, lists, plain, files].map((fields) => ({
  title: BAIT,
  fields: Object.keys(fields) as (keyof typeof everything.fields)[],
}))

export const search = defineForm('search', { ...linked, ...lists, ...plain }, { method: 'get' })

export const dialog = defineForm(
  'dialog',
  { ...linked, ...lists, text: plain.text },
  { ...around, htmxSubmit: true, prefix: 'in' },
)

const line = {
  country: field.select({ options: Array.from({ length: 250 }, (_, i) => `Country ${i}`) }),
  code: field.text(),
  amount: field.integer({ required: true }),
  price: field.money(),
  note: field.text(),
}

/** Rows with the default limits, which allow the most. */
export const order = defineForm('order', {
  name: field.text({ required: true }),
  lines: field.rows(line),
  boxes: field.rows({ lines: field.rows(line) }),
  countries: field.multiSelect({ options: ['a', 'b'] }),
})
