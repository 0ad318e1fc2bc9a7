import { Hono } from 'hono'
import { defineForm, field, formRoutes } from 'hono-htmx-forms'
import { showcase } from '../../app/showcase.tsx'

const CITIES = ['Oslo', 'Limassol', 'Lima', 'São Paulo', 'Tromsø']
const PARTS = Array.from({ length: 2000 }, (_, i) => ({ value: 1_000_000 + i, label: `Part ${i}` }))

const city = field.chooser({ options: CITIES })
const trip = defineForm(
  'trip',
  {
    city,
    airport: field.select({ dependsOn: { city }, options: ({ city }) => [`${city} Airport`] }),
    base: field.chooser({
      options: CITIES,
      suggest: true,
      check: (city) => (city === 'Lima' ? 'Lima is full' : undefined),
    }),
    tags: field.chooser({ multiple: true, unlisted: true, options: ['JavaScript', 'Rust'] }),
    diet: field.select({ unlisted: true, options: ['Vegan', 'Halal'] }),
  },
  { buttons: [{ label: 'Submit' }, { label: 'Reset', type: 'reset' }] },
)

const kit = defineForm('kit', { parts: field.chooser({ multiple: true, options: PARTS }) })

const visits = defineForm(
  'visits',
  { cities: field.chooser({ multiple: true, options: CITIES, default: ['Oslo', 'Tromsø'] }) },
  { warnUnsaved: true },
)

const legs = defineForm('legs', {
  legs: field.rows(
    { city: field.chooser({ required: true, options: CITIES }), nights: field.integer() },
    { layout: 'table' },
  ),
})

const land = field.select({ options: ['Norway', 'Peru'] })
const town = field.chooser({
  dependsOn: { land },
  options: ({ land }) => (land === 'Peru' ? ['Lima'] : ['Oslo']),
})
const tour = defineForm('tour', { land, stops: field.rows({ town }) }, { htmxSubmit: true })

export default new Hono()
  .route(
    '/tour',
    formRoutes(tour, {
      ...showcase,
      stored: true,
      initial: () => ({ land: 'Norway', stops: [{ town: 'Oslo' }, { town: 'Kristiania' }] }),
    }),
  )
  .route(
    '/kit',
    formRoutes(kit, {
      ...showcase,
      initial: () => ({ parts: PARTS.slice(0, 1400).map(({ value }) => value) }),
      onSubmit: ({ parts }, c) => showcase.onSubmit({ count: parts.length }, c),
    }),
  )
  .route(
    '/legs',
    formRoutes(legs, {
      ...showcase,
      initial: () => ({ legs: CITIES.slice(0, 3).map((city) => ({ city, nights: 2 })) }),
    }),
  )
  .route('/visits', formRoutes(visits, showcase))
  .route('/', formRoutes(trip, { ...showcase, initial: () => ({ city: 'Oslo' }) }))
