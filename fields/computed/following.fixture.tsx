import { defineForm, field, formRoutes } from 'hono-htmx-forms'
import { showcase } from '../../app/showcase.tsx'

const size = field.select({ options: [1, 2] })
const filled = { dependsOn: { size }, prefill: ({ size }) => size }

const parcel = defineForm('parcel', {
  size,
  sides: field.section(
    { name: field.text({ hint: 'As on the label' }), width: field.integer(filled) },
    { columns: 2 },
  ),
  ...Object.fromEntries([...'abcde'].map((name) => [name, field.integer(filled)])),
  postage: field.money({ currency: 'EUR', attrs: { size: 6 } }),
  ink: field.color({ attrs: { size: 7 } }),
})

export default formRoutes(parcel, showcase)
