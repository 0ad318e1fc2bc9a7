import { defineForm, field, formRoutes } from 'hono-htmx-forms'
import { showcase } from '../../showcase.tsx'

const access = defineForm('access', {
  teams: field.membership({
    hint: 'Pick a team to move it to the other list.',
    options: ['Billing', 'Design', 'Editors', 'Operations', 'Reviewers', 'Support'],
    default: ['Editors', 'Support'],
  }),
})

export default formRoutes(access, showcase)
