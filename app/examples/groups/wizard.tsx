import { defineForm, field, wizardRoutes } from 'hono-htmx-forms'
import { countries, regionsOf } from '../../places.ts'
import { showcase } from '../../showcase.tsx'

const buyer = field.radio({ label: 'Buying for', required: true, options: ['Myself', 'A company'] })
const country = field.select({ required: true, options: (_, c) => countries(c) })

const account = defineForm('account', {
  email: field.email({ required: true }),
  buyer,
  country,
  company: field.group(
    { name: field.text({ required: true }), logo: field.file() },
    { dependsOn: { buyer }, when: ({ buyer }) => buyer === 'A company' },
  ),
  region: field.select({
    required: 'ifOffered',
    dependsOn: { country },
    options: ({ country }, c) => regionsOf(country, c),
  }),
  notes: field.rows(field.text(), { label: 'Delivery notes', rowLabel: 'Note', max: 3 }),
  // In no step, so it is asked on the review page and never has to travel.
  password: field.password({ required: true, minLength: 10, storeAs: false }),
})

export default wizardRoutes(account, {
  ...showcase,
  steps: [
    { title: 'About you', fields: ['email', 'buyer', 'country'] },
    { title: 'Your company', fields: ['company'] },
    { title: 'Delivery', fields: ['region', 'notes'] },
  ],
})
