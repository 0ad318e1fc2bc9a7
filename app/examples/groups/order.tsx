import type { Context } from 'hono'
import { defineForm, field, formRoutes } from 'hono-htmx-forms'
import { sqlSearch } from 'hono-htmx-forms/kysely'
import type { AppEnv } from '../../env.ts'
import { countries, regionsOf } from '../../places.ts'
import { showcase } from '../../showcase.tsx'

const db = (c: Context<AppEnv>) => c.var.db

// Money is text such as '8.50'. As whole cents it adds and multiplies exactly.
const toCents = (money: string) => BigInt(money.replace('.', ''))
const toMoney = (cents: bigint) => `${cents}`.padStart(3, '0').replace(/..$/, '.$&')
const format = (money: string, locale: string) =>
  new Intl.NumberFormat(locale, { style: 'currency', currency: 'EUR' }).format(money as `${number}`)

const country = field.select({ required: true, options: (_, c) => countries(c) })
const address = {
  street: field.text({ required: true, span: 2 }),
  postcode: field.text({ attrs: { size: 10 } }),
  town: field.text(),
  country,
  region: field.select({
    required: 'ifOffered',
    dependsOn: { country },
    options: ({ country }, c) => regionsOf(country, c),
  }),
}
const elsewhere = field.checkbox({ label: 'Deliver to another address', storeAs: false })

const product = field.chooser({
  required: true,
  span: 3,
  options: sqlSearch(db, { from: 'products', value: 'id', label: 'name', match: 'contains' }),
})
const price = field.money({
  required: true,
  min: 0,
  dependsOn: { product },
  prefill: async ({ product }, c) => {
    const query = db(c).selectFrom('products').select('price').where('id', '=', product)
    return (await query.executeTakeFirst())?.price
  },
})
const quantity = field.integer({ required: true, min: 1, default: 1 })
const amount = field.computed({
  dependsOn: { price, quantity },
  value: ({ price, quantity }) => toMoney(toCents(price) * BigInt(quantity)),
  format,
})
const items = field.rows(
  { product, price, quantity, amount },
  { min: 1, max: 20, rowLabel: 'Item', layout: 'table', movable: false },
)

const invoice = defineForm('order', {
  details: field.section(
    {
      customer: field.text({ required: true, span: 2 }),
      date: field.date({ required: true, default: () => new Date().toISOString().slice(0, 10) }),
    },
    { label: 'Invoice', columns: 3 },
  ),
  billing: field.group(address, { label: 'Billing address', columns: 3 }),
  elsewhere,
  delivery: field.group(address, {
    label: 'Delivery address',
    columns: 3,
    dependsOn: { elsewhere },
    when: ({ elsewhere }) => elsewhere === true,
  }),
  items,
  total: field.computed({
    dependsOn: { items },
    value: ({ items }) =>
      toMoney(items.reduce((sum, item) => sum + toCents(item.amount ?? '0'), 0n)),
    format,
  }),
})

export default formRoutes(invoice, showcase)
