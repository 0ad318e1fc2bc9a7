import { defineForm, field, formRoutes, orBlank } from 'hono-htmx-forms'
import { citiesOf, countries, regionsOf } from '../places.ts'
import { showcase } from '../showcase.tsx'

const country = field.select({
  required: true,
  options: (_, c) => countries(c),
})
const region = field.select({
  required: 'ifOffered',
  dependsOn: { country },
  options: ({ country }, c) => regionsOf(country, c),
})
const city = field.select({
  dependsOn: { country, region: orBlank(region) },
  options: ({ country, region }, c) => citiesOf(country, region, c),
})

const place = defineForm('place', { country, region, city })

export default formRoutes(place, showcase)
