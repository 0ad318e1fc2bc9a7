import { Hono } from 'hono'
import { defineForm, field, formRoutes } from 'hono-htmx-forms'
import { showcase } from '../app/showcase.tsx'

const firm = field.checkbox()
const abroad = field.checkbox()
const forFirms = { dependsOn: { firm }, when: ({ firm }) => firm }
const land = field.text({ dependsOn: { abroad }, when: ({ abroad }) => abroad })
const brand = field.text(forFirms)

const fields = {
  name: field.text({ required: true }),
  firm,
  abroad,
  brand,
  product: field.select({ dependsOn: { brand }, options: ({ brand }) => [`${brand} tea`] }),
  tax: field.section({ land, pin: field.password() }, forFirms),
  items: field.rows({ title: field.text(), code: field.text(forFirms) }),
}

export default new Hono()
  .route('/', formRoutes(defineForm('account', fields, { warnUnsaved: true }), showcase))
  .route('/htmx', formRoutes(defineForm('account', fields, { htmxSubmit: true }), showcase))
