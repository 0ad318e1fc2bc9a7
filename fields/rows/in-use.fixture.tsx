import { defineForm, field, formRoutes, invalid } from 'hono-htmx-forms'
import { showcase } from '../../app/showcase.tsx'

const order = defineForm('order', {
  title: field.text(),
  items: field.rows({ id: field.primaryKey(), name: field.text() }, { rowLabel: 'Item' }),
})

const items = ['Tea', 'Jam', 'Honey'].map((name, at) => ({ id: at + 1, name }))

export default formRoutes(order, {
  ...showcase,
  initial: () => ({ title: 'Breakfast', items }),
  onSubmit: (data, c, submission) =>
    data.items.some(({ name }) => name === 'Jam')
      ? showcase.onSubmit(data, c, submission)
      : invalid({ items: 'The jam has been shipped' }),
})
