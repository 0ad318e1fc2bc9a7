import type { Context } from 'hono'
import { defineForm, Form, field, formRoutes } from 'hono-htmx-forms'
import type { AppEnv } from '../../env.ts'
import { citiesOf, countries, regionsOf } from '../../places.ts'
import { Submitted } from '../../showcase.tsx'

const country = field.select({ required: true, options: (_, c) => countries(c) })
const region = field.select({
  required: 'ifOffered',
  dependsOn: { country },
  options: ({ country }, c) => regionsOf(country, c),
})

const search = defineForm(
  'find',
  { country, region },
  { method: 'get', buttons: [{ label: 'Find' }] },
)

export default formRoutes(search, {
  page: async (form, c: Context<AppEnv>) => {
    const cities = form.data && (await citiesOf(form.data.country, form.data.region, c))
    return c.render(
      <>
        <Form form={form} />
        {cities && <Submitted data={{ ...form.data, citiesFound: cities.length }} />}
      </>,
    )
  },
})
