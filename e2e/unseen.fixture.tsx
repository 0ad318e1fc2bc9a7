import { Hono } from 'hono'
import { defineForm, field, formRoutes } from 'hono-htmx-forms'
import { showcase } from '../app/showcase.tsx'

// Each test has a shop of its own.
const shops = new Map()
const shopOf = (c) => ({ price: 100, withdrawn: [], ...shops.get(c.req.param('id')) })

const name = field.text()
const quantity = field.integer({ required: true, default: 1 })
const total = field.computed({
  dependsOn: { quantity },
  value: ({ quantity }, c) => quantity * shopOf(c).price,
})
const boxes = field.integer({ dependsOn: { quantity }, prefill: ({ quantity }) => quantity * 2 })
const insured = field.checkbox({
  default: true,
  dependsOn: { quantity },
  when: ({ quantity }) => quantity > 1,
})
const lines = field.rows({ name, total }, { rowLabel: 'Line' })

const gift = field.checkbox()
const wrapping = field.group({ name, total }, { dependsOn: { gift }, when: ({ gift }) => gift })

const EXTRAS = { Breakfast: 10, Parking: 20, Sauna: 40 }
const nights = field.integer({ required: true })
const extras = field.checkboxes({
  dependsOn: { nights },
  options: (_, c) =>
    Object.keys(EXTRAS).map((value) => ({
      value,
      label: value,
      disabled: shopOf(c).withdrawn.includes(value),
    })),
})
const bill = field.computed({
  dependsOn: { nights, extras },
  value: ({ nights, extras }) => nights * extras.reduce((sum, extra) => sum + EXTRAS[extra], 0),
})

const beds = field.checkboxes({
  dependsOn: { nights },
  whenEmpty: 'hide',
  options: () => ['Cot', 'Bunk'],
})

const mount = (fields, options = {}, initial = undefined) =>
  formRoutes(defineForm('order', fields, options), {
    ...showcase,
    ...(initial && { stored: true, initial: () => initial }),
  })

const byHtmx = { htmxSubmit: true }
const ways = {
  native: {},
  htmx: byHtmx,
  prefixed: { prefix: 'order' },
}

const app = new Hono().post('/:id', async (c) => {
  shops.set(c.req.param('id'), await c.req.json())
  return c.body(null, 204)
})

for (const [way, options] of Object.entries(ways)) {
  app
    .route(`/:id/${way}/total`, mount({ name, quantity, total }, options))
    .route(`/:id/${way}/prefill`, mount({ quantity, boxes }, options))
    .route(`/:id/${way}/reveal`, mount({ quantity, insured }, options))
    .route(`/:id/${way}/rows`, mount({ quantity, lines }, options))
}

export default app
  // A field of this name has a hidden input send the form.
  .route('/:id/stand-in/total', mount({ before: name, quantity, total }, byHtmx))
  .route('/:id/warn', mount({ name, quantity, total }, { warnUnsaved: true }))
  .route('/:id/held', mount({ quantity, gift, wrapping }))
  .route('/:id/beds', mount({ nights, beds }))
  .route('/:id/booking', mount({ nights, extras, bill }))
  .route(
    '/:id/booked',
    mount({ nights, extras, bill }, {}, { nights: 1, extras: ['Breakfast', 'Parking'] }),
  )
