import { Hono } from 'hono'
import { defineForm, field, formRoutes } from 'hono-htmx-forms'
import { showcase } from '../../app/showcase.tsx'

const gift = field.checkbox()
const quantity = field.integer({ required: true, attrs: { size: 3 } })
const kinds = field.rows(
  {
    id: field.primaryKey(),
    code: field.display(),
    name: field.text({ required: true, span: 2, hint: 'As on the label' }),
    quantity,
    grams: field.computed({ dependsOn: { quantity }, value: ({ quantity }) => quantity * 250 }),
    price: field.money({ currency: 'EUR', attrs: { size: 6 } }),
    size: field.radio({ options: ['S', 'L'], span: 1 }),
    gift,
    card: field.text({ dependsOn: { gift }, when: ({ gift }) => gift }),
  },
  { rowLabel: 'Item', layout: 'table' },
)

const buyers = ['Ada', 'Bo']
const deliveries = field.rows(
  {
    depot: field.select({ options: ['North', 'South'] }),
    buyer: field.chooser({ options: { search: () => buyers, find: () => buyers } }),
    due: field.dateSelect(),
    note: field.file(),
  },
  { rowLabel: 'Delivery', layout: 'table', movable: false, spare: 2 },
)

const slots = field.rows(
  { day: field.date(), start: field.dateTime(), a: field.text(), b: field.text(), c: field.text() },
  { layout: 'table' },
)
const looks = field.rows(
  {
    pin: field.password(),
    level: field.slider({ min: 0, max: 10 }),
    d: field.text(),
    e: field.text(),
  },
  { layout: 'table' },
)

const crowded = field.rows(
  { ...Object.fromEntries([...'fghij'].map((name) => [name, field.dateTime()])), k: field.text() },
  { layout: 'table' },
)

export default new Hono()
  .route('/crowded', formRoutes(defineForm('table', { crowded }), showcase))
  .route('/wide', formRoutes(defineForm('table', { slots, looks }), showcase))
  .route(
    '/',
    formRoutes(defineForm('table', { items: kinds, deliveries }), {
      ...showcase,
      initial: () => ({
        items: [
          { id: 1, code: 'A-1', name: 'Green tea', quantity: 2, price: '4.50', size: 'S' },
          { id: 2, code: 'B-22', name: 'Jam', quantity: 12, gift: true, card: 'Enjoy' },
          { id: 3, code: 'C-3', name: 'Honey', quantity: 1 },
        ],
      }),
    }),
  )
