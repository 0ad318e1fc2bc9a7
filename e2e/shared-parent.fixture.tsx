import { Hono } from 'hono'
import { defineForm, field, formRoutes } from 'hono-htmx-forms'
import { showcase } from '../app/showcase.tsx'

const shop = field.select({ options: ['North', 'South', 'West'], default: 'North' })
const shelf = field.select({
  dependsOn: { shop },
  options: ({ shop }) => [`${shop} shelf`, 'Floor'],
})
const name = field.text({ required: true })
const quantity = field.integer({
  dependsOn: { shop },
  check: (count, { shop }) => (shop === 'West' && count > 1 ? 'West has only one' : undefined),
})
const aisle = field.text({ dependsOn: { shop }, when: ({ shop }) => shop === 'South' })

const initial = (c) => ({
  items: Array.from({ length: Number(c.req.query('count')) }, () => ({ name: 'Jam', quantity: 2 })),
})
const mount = (row) =>
  formRoutes(defineForm('stock', { shop, items: field.rows(row) }), { ...showcase, initial })

export default new Hono()
  .route('/plain', mount({ shelf, name, quantity: field.integer() }))
  .route('/', mount({ shelf, name, quantity, aisle }))
