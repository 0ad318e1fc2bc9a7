// An app written against version 0.1. It must keep running as it is.
import { Hono } from 'hono'
import {
  assetRoutes,
  defineForm,
  field,
  formDefaults,
  orBlank,
  wizardRoutes,
} from 'hono-htmx-forms'
import { defineChainedMenu, Widget, widgetRoutes } from 'hono-htmx-forms/widgets'

const country = field.select({ required: true, options: ['Canada', 'Japan'] })
const business = field.checkbox()

const application = defineForm('application', {
  name: field.text({ required: true }),
  country,
  region: field.select({
    dependsOn: { country: orBlank(country) },
    options: ({ country }) => (country === 'Japan' ? ['Okinawa'] : []),
  }),
  business,
  company: field.text({ dependsOn: { business }, when: ({ business }) => business === true }),
  born: field.dateSelect({ minYear: 1980, maxYear: 2000 }),
  salary: field.money({ currency: 'EUR' }),
  days: field.checkboxes({ options: ['Mon', 'Tue', 'Wed'] }),
  office: field.chooser({
    options: {
      search: () => [{ value: 7, label: 'Naha' }],
      find: (values) => (values.includes('7') ? [{ value: 7, label: 'Naha' }] : []),
    },
  }),
  jobs: field.rows({ title: field.text({ required: true }), years: field.decimal() }),
  letter: field.textarea(),
  cv: field.file({ required: true, accept: ['.txt'] }),
  captcha: field.captcha({ question: () => ({ text: 'What do bees make?', answers: ['honey'] }) }),
})

const jump = defineChainedMenu('jump', {
  levels: ['Section', 'Page'],
  remember: 'place',
  items: [
    { label: 'News', href: '/news' },
    { label: 'Guides', children: [{ label: 'Été; 100%', href: '/guides/summer' }] },
  ],
})

export const createProgram = (store) =>
  new Hono()
    .route('/', assetRoutes())
    .use(formDefaults({ store, secret: 'the same before and after', locale: 'de' }))
    .route(
      '/apply',
      wizardRoutes(application, {
        steps: [
          { title: 'You', fields: ['name', 'country', 'region', 'business', 'company', 'born'] },
          { title: 'Work', fields: ['salary', 'days', 'office', 'jobs', 'letter', 'cv'] },
        ],
        onSubmit: async ({ cv, ...data }, c) =>
          c.json({ ...data, cv: { name: cv.name, type: cv.type, text: await cv.text() } }),
      }),
    )
    .get('/menu', widgetRoutes(jump), (c) => c.html(<Widget of={jump} c={c} />))
