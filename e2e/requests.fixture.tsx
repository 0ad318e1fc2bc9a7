// Forms and widgets behind what a host may put before them: middleware, a gateway and a sign-in.
import { Hono } from 'hono'
import { getCookie, setCookie } from 'hono/cookie'
import { languageDetector } from 'hono/language'
import { defineForm, Form, field, formRoutes, importRoutes, loadForm } from 'hono-htmx-forms'
import {
  arrayRows,
  defineGrid,
  defineLazy,
  readSelection,
  Widget,
  widgetRoutes,
} from 'hono-htmx-forms/widgets'

const HOME = '/fixtures/requests'

const routesOf = (form, options = {}) =>
  formRoutes(form, {
    page: (form, c) => c.render(<Form form={form} />),
    onSubmit: (data, c) => c.render(<output>{JSON.stringify(data)}</output>),
    ...options,
  })

const childOf = (parent, label = 'Variant') =>
  field.select({ label, dependsOn: { parent }, options: ({ parent }) => [`${parent}-1`] })

const lang = field.select({ options: ['en', 'de'] })
const language = defineForm('language', { lang, variant: childOf(lang) })

const kind = field.select({ options: ['tea', 'coffee'] })
const order = defineForm('order', {
  id: field.hidden(),
  lines: field.rows({ kind, sort: childOf(kind, 'Sort') }, { spare: 0, rowLabel: 'Line' }),
})

const card = field.text({ autocomplete: 'cc-number' })
const payee = field.chooser({ options: ['Acme', 'Apex'] })
const payment = defineForm('payment', {
  card,
  ending: field.computed({ dependsOn: { card }, value: ({ card }) => card.slice(-4) }),
  payee,
  account: childOf(payee, 'Account'),
})

const ids = Array.from({ length: 400 }, () => crypto.randomUUID())
const members = field.checkboxes({ options: ids })
const team = defineForm('team', {
  members,
  leader: field.select({
    dependsOn: { members },
    options: ({ members }) => [`One of ${members.length}`],
  }),
})

const unlock = defineForm('unlock', { password: field.password({ required: true }) })
const doors = defineGrid('doors', {
  caption: 'Doors',
  rows: arrayRows([{ name: 'Front' }, { name: 'Back' }], { key: 'name' }),
  columns: {
    name: { label: 'Name', sortable: true },
    unlock: {
      label: 'Unlock',
      cell: async ({ name }, c) =>
        name === 'Front' && <Form form={await loadForm(unlock, c, { action: `${HOME}/unlock` })} />,
    },
  },
  select: { buttons: { lock: 'Lock' } },
})
const lazy = defineLazy('lazy', { label: 'doors', content: (c) => <Widget of={doors} c={c} /> })

/** Passes a request on with its query sorted. */
const sorting = (app) => (c) => {
  const url = new URL(c.req.url)
  url.searchParams.sort()
  return app.fetch(new Request(url, c.req.raw))
}

const behindGateway = new Hono().route(
  `${HOME}/sorted`,
  formRoutes(order, {
    initial: (c) => (c.req.query('id') === '7' ? { id: '7' } : c.notFound()),
    onSubmit: (data, c) => c.json(data),
  }),
)

const requireSignIn = (c, next) => {
  if (getCookie(c, 'signed-in')) return next()
  setCookie(c, 'return', c.req.url)
  return c.redirect(`${HOME}/sign-in`)
}

export default new Hono()
  .use('/language', languageDetector({ supportedLanguages: ['en', 'de'] }))
  .route('/language', routesOf(language))
  .all('/sorted', sorting(behindGateway))
  .route('/payment', routesOf(payment))
  .route('/team', routesOf(team, { initial: () => ({ members: ids.slice(1) }) }))
  .route('/unlock', routesOf(unlock))
  .get('/doors', widgetRoutes(doors), (c) => c.render(<Widget of={doors} c={c} />))
  .post('/doors', async (c) =>
    c.render(<output>{JSON.stringify(await readSelection(doors, c))}</output>),
  )
  .get('/lazy', widgetRoutes(lazy, doors), (c) => c.render(<Widget of={lazy} c={c} />))
  .route('/import', importRoutes(language, { onImport: () => {} }))
  .route('/open', routesOf(language))
  .use('/guarded', requireSignIn)
  .route('/guarded', routesOf(language))
  .get('/sign-in', (c) => c.render(<a href={`${HOME}/signed-in`}>Sign in</a>))
  .get('/signed-in', (c) => {
    setCookie(c, 'signed-in', 'yes')
    return c.redirect(getCookie(c, 'return'))
  })
