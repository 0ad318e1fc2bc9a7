import { defineForm, field, formRoutes } from 'hono-htmx-forms'
import { showcase } from '../../showcase.tsx'

const source = field.radio({
  label: 'How did you find us?',
  required: true,
  options: ['A search', 'A friend', 'Somewhere else'],
})

const form = defineForm('radio', {
  source,
  where: field.text({
    required: true,
    dependsOn: { source },
    when: ({ source }) => source === 'Somewhere else',
    insideOption: 'Somewhere else',
  }),
  rating: field.radio({ options: [1, 2, 3, 4, 5, 6], columns: 3 }),
})

export default formRoutes(form, showcase)
