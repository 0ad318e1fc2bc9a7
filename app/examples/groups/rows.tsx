import { defineForm, field, formRoutes } from 'hono-htmx-forms'
import { showcase } from '../../showcase.tsx'

const form = defineForm('recipe', {
  tags: field.rows(field.text(), { rowLabel: 'Tag', max: 5, movable: false }),
  stages: field.rows(
    {
      id: field.primaryKey(),
      title: field.text({ required: true }),
      ingredients: field.rows(field.text(), { rowLabel: 'Ingredient' }),
    },
    { rowLabel: 'Stage', min: 1 },
  ),
  shopping: field.rows(
    {
      product: field.text({ required: true, span: 2 }),
      packs: field.integer({ attrs: { size: 3 } }),
      price: field.money({ currency: 'EUR' }),
      bought: field.checkbox(),
    },
    { rowLabel: 'Purchase', layout: 'table' },
  ),
})

export default formRoutes(form, {
  ...showcase,
  initial: () => ({
    tags: ['bread'],
    stages: [{ id: 7, title: 'Dough', ingredients: ['Flour', 'Water'] }],
  }),
})
