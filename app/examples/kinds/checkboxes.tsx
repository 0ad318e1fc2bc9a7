import { defineForm, field, formRoutes } from 'hono-htmx-forms'
import * as v from 'valibot'
import { showcase } from '../../showcase.tsx'

const form = defineForm('checkboxes', {
  toppings: field.checkboxes({
    hint: 'Choose up to three',
    options: ['Basil', 'Chilli', 'Mushroom', 'Olive', 'Onion', 'Rocket'],
    columns: 2,
    schema: v.pipe(v.array(v.string()), v.maxLength(3)),
  }),
})

export default formRoutes(form, showcase)
