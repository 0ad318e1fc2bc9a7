import { defineForm, field, formRoutes, rule } from 'hono-htmx-forms'
import { showcase } from '../../showcase.tsx'

const phone = field.text({ attrs: { type: 'tel' } })
const email = field.email()
const street = field.text()
const town = field.text()
const [day, month, year] = [field.integer(), field.integer(), field.integer()]
const from = field.select({ options: [9, 10, 11, 12] })
const until = field.select({ options: [10, 11, 12, 13] })

const form = defineForm(
  'rules',
  {
    phone,
    email,
    address: field.group({ street, town }, { layout: 'inline' }),
    date: field.group({ day, month, year }, { layout: 'inline', label: 'Call on' }),
    hours: field.group({ from, until }, { layout: 'inline', label: 'Call between' }),
  },
  {
    rules: [
      rule.atLeastOne([phone, email]),
      rule.allOrNone([street, town]),
      rule.allOrNone([day, month, year]),
      rule.realDate({ day, month, year }),
      rule.requiredIf(phone, from),
      rule.across({ from, until }, ({ from, until }) =>
        from && until && until <= from ? { until: 'Choose an end after the start' } : undefined,
      ),
    ],
    // This runs last, on the whole form, and its error belongs to no field.
    check: ({ date }) =>
      date.month === 1 && date.day === 1 ? 'We make no calls on 1 January' : undefined,
  },
)

export default formRoutes(form, showcase)
