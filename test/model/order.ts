// The form that the model's editors work on, and the record behind it.
import { defineForm, field } from '../../index.ts'
import type { Random } from './random.ts'

export const MAX_LINES = 4
export const TAGS = ['gift', 'rush', 'bulk']
export const CITIES = { FR: ['Lyon', 'Nice'], DE: ['Bonn', 'Kiel'] }

/** The controls that hold one value, apart from the conditional `street`. */
export const FIELDS = [
  'title',
  'low',
  'high',
  'ship',
  'country',
  'city',
  'address.town',
  'address.zip',
]

/**
 * A record, or what a page shows of one. A group's parts are under their controls' names. Nobody
 * sees `password`, `secret`, `address.floor`, a line's `cost`, a note's `by` or the tag `retired`.
 */
export interface Order extends Record<string, unknown> {
  tags: string[]
  /** A new line has no `id`. */
  lines: { id?: string; item: string; qty: number; cost?: number | null }[]
  /** On a page, `at` is where a stored note was first drawn. */
  notes: { text: string; by?: string; at?: number }[]
}

const quantityOf = (lines) => lines.reduce((sum, { qty }) => sum + qty, 0)

export const totalOf = ({ lines }) => (lines.length > 0 ? quantityOf(lines) : null)

/** What the app works out before it saves. It is wrong if `data` is out of date in any of these. */
export const weightOf = ({ title, low, high, tags, lines, notes }) =>
  (title?.length ?? 0) + low + high + tags.length + quantityOf(lines) + notes.length

const ship = field.select({ required: true, options: ['post', 'collect'] })
const country = field.select({ required: true, options: Object.keys(CITIES) })
const lines = field.rows(
  {
    id: field.primaryKey(),
    item: field.text({ required: true }),
    qty: field.integer({ required: true }),
  },
  { max: MAX_LINES },
)

export const form = defineForm(
  'order',
  {
    title: field.text(),
    low: field.integer({ required: true }),
    high: field.integer({ required: true }),
    ship,
    street: field.text({ dependsOn: { ship }, when: ({ ship }) => ship === 'post' }),
    country,
    city: field.select({ dependsOn: { country }, options: ({ country }) => CITIES[country] }),
    address: field.group({ town: field.text(), zip: field.text() }),
    tags: field.checkboxes({ options: TAGS }),
    lines,
    total: field.computed({ dependsOn: { lines }, value: totalOf }),
    notes: field.rows({ text: field.text({ required: true }) }),
    password: field.password(),
    secret: field.text({ when: (_, c) => c.get('isStaff') === true }),
  },
  { check: ({ low, high }) => (low > high ? 'Low is above high' : undefined) },
)

export const isOffered = ({ country, city }: Order) =>
  city === null || CITIES[country].includes(city)

/** The form's rules, said again without the library. */
export const isValid = (order: Order) =>
  order.low <= order.high && order.lines.length <= MAX_LINES && isOffered(order)

export const randomOrder = ({ between, chance, pick, word }: Random): Order => {
  const some = (make) => Array.from({ length: pick([0, 1, 2, 2, 3, 3, 3, MAX_LINES]) }, make)
  const orBlank = (value) => (chance(0.75) ? value : null)
  const country = pick(Object.keys(CITIES))
  const order = {
    title: orBlank(word()),
    low: 3,
    high: 6,
    ship: pick(['post', 'post', 'collect']),
    street: orBlank(word()),
    country,
    city: orBlank(pick(CITIES[country])),
    'address.town': orBlank(word()),
    'address.zip': orBlank(word()),
    'address.floor': word(),
    tags: [...TAGS, 'retired'].filter(() => chance(0.6)),
    lines: some(() => ({ item: word(), qty: between(1, 3), cost: between(1, 99) })),
    notes: some(() => ({ text: word(), by: word() })),
    password: word(),
    secret: word(),
  }
  return { ...order, total: totalOf(order), weight: weightOf(order) }
}
