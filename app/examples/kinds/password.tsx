import { defineForm, field, formRoutes, rule } from 'hono-htmx-forms'
import { showcase } from '../../showcase.tsx'

const password = field.password({
  label: 'New password',
  hint: 'At least 10 characters. Leave it blank to keep the current one.',
  minLength: 10,
  autocomplete: 'new-password',
})
const confirmation = field.password({ storeAs: false, autocomplete: 'new-password' })

// Passwords are emptied after an error, unless you opt in.
const doorCode = field.password({ refill: true, storeAs: false, hint: 'Kept after an error.' })

const form = defineForm(
  'password',
  {
    account: field.text({ required: true, autocomplete: 'username' }),
    password,
    confirmation,
    doorCode,
  },
  { rules: [rule.equal(confirmation, password)] },
)

export default formRoutes(form, {
  ...showcase,
  onSubmit: ({ account, password }, c) =>
    showcase.onSubmit({ account, password: password ? 'changed' : 'unchanged' }, c),
})
