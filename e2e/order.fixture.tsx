import type { Context } from 'hono'
import { defineForm, field, formRoutes } from 'hono-htmx-forms'
import type { AppEnv } from '../app/env.ts'
import { countries, regionsOf } from '../app/places.ts'
import { showcase } from '../app/showcase.tsx'

const country = field.select({ required: true, options: (_, c) => countries(c) })
const region = field.select({
  required: 'ifOffered',
  dependsOn: { country },
  options: ({ country }, c) => regionsOf(country, c),
})
const address = { street: field.text({ required: true }), country, region }

const elsewhere = field.checkbox({ label: 'Deliver to another address', storeAs: false })

const category = field.select({
  required: true,
  options: (_, c: Context<AppEnv>) =>
    c.var.db.selectFrom('categories').select(['id as value', 'name as label']).execute(),
})
const product = field.select({
  required: true,
  dependsOn: { category },
  options: ({ category }, c: Context<AppEnv>) =>
    c.var.db
      .selectFrom('products')
      .select(['id as value', 'name as label'])
      .where('category', '=', category)
      .execute(),
})

const order = defineForm('order', {
  billing: field.group(address),
  elsewhere,
  delivery: field.group(address, {
    dependsOn: { elsewhere },
    when: ({ elsewhere }) => elsewhere === true,
  }),
  items: field.rows(
    { category, product, quantity: field.integer({ required: true, min: 1, default: 1 }) },
    { min: 1, max: 20, rowLabel: 'Item', layout: 'table' },
  ),
  attachment: field.file({ hint: 'A purchase order, if you have one' }),
})

export default formRoutes(order, showcase)
