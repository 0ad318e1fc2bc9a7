// The form that each tool serves. It uses zod, and valibot is not installed.
import { defineForm, field, formRoutes, rule } from 'hono-htmx-forms'
import { z } from 'zod'

const regions = { Canada: ['Ontario', 'Québec'], Japan: ['Hokkaido'] }

const country = field.select({ required: true, options: ['Canada', 'Japan'] })
const signup = defineForm('signup', {
  handle: field.text({ required: true, schema: z.string().min(3).check(rule.word()) }),
  country,
  region: field.select({ dependsOn: { country }, options: ({ country }) => regions[country] }),
})

export default formRoutes(signup, {
  onSubmit: (data, c) => c.text(`${data.handle.toUpperCase()} from ${data.region}`),
})
