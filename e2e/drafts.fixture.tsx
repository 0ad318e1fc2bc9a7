// One URL that shows each person their own record. Every stored text starts with its owner's name.
import { Hono } from 'hono'
import { getCookie, setCookie } from 'hono/cookie'
import { jsxRenderer } from 'hono/jsx-renderer'
import {
  Assets,
  defineForm,
  defineKind,
  Form,
  field,
  formRoutes,
  wizardRoutes,
} from 'hono-htmx-forms'
import { defineTabs, Widget, widgetRoutes } from 'hono-htmx-forms/widgets'

const firm = field.checkbox()
const fields = {
  name: field.text({ required: true }),
  code: field.hidden(),
  note: field.text({ maxLength: 20 }),
  tags: field.checkboxes({ options: ['ann-tag', 'bob-tag', 'Red', 'Blue'] }),
  firm,
  office: field.group(
    { street: field.text(), town: field.text(), open: field.checkbox() },
    { dependsOn: { firm }, when: ({ firm }) => firm },
  ),
  phones: field.rows({ id: field.primaryKey(), number: field.text() }, { rowLabel: 'Phone' }),
  pets: field.rows({ pet: field.text(), food: field.text() }, { rowLabel: 'Animal' }),
}

const recordFor = (who) => ({
  name: `${who}-name`,
  code: `${who}-code`,
  note: '',
  tags: [`${who}-tag`],
  firm: false,
  office: { street: `${who}-street`, town: `${who}-town`, open: true },
  phones: [1, 2].map((id) => ({ id, number: `${who}-phone${id}` })),
  pets: [{ pet: `${who}-pet`, food: '' }],
})

// Each test has a site of its own.
const sites = new Map()
const siteOf = (c) => sites.get(c.req.param('site'))
const homeOf = (c) => `/fixtures/drafts/${c.req.param('site')}`
const whoIs = (c) => (siteOf(c).hasCookie ? getCookie(c, 'who') : siteOf(c).who)
const recordOf = (c) => siteOf(c).records[whoIs(c)]

const options = {
  initial: recordOf,
  page: (form, c) => c.render(<Form form={form} />),
  onSubmit: (data, c) => {
    siteOf(c).records[whoIs(c)] = { ...recordOf(c), ...data }
    // With no script on it.
    return c.html(`<title>Saved</title><p>Saved</p><a href="${homeOf(c)}/home">Home</a>`)
  },
}
const profile = (settings) => defineForm('profile', fields, settings)
const steps = [
  { title: 'You', fields: ['name', 'code', 'note'] },
  { title: 'More', fields: ['tags', 'firm', 'office', 'phones', 'pets'] },
]

const off = { attrs: { autocomplete: 'off' } }
const ownKind = defineKind({
  name: 'own',
  control: ({ attrs: { id, name }, text }) => <input id={id} name={name} value={text} />,
})
const more = field.checkbox({ default: true })
const sensitive = {
  plain: field.text(),
  radio: field.radio({ options: ['secret-radio'], autocomplete: 'off' }),
  ticks: field.checkboxes({ options: ['secret-tick'], ...off }),
  chooser: field.chooser({ options: ['secret-choice'], ...off }),
  born: field.dateSelect({ ...off }),
  own: ownKind(off),
  token: field.text({ writeOnly: true }),
  card: field.text({ autocomplete: 'billing cc-number' }),
  group: field.group({ inGroup: field.text() }, off),
  list: field.rows({ inRow: field.text() }, off),
  more,
  held: ownKind({ writeOnly: true, dependsOn: { more }, when: ({ more }) => more }),
}
const sensitiveOptions = { page: options.page, onSubmit: (_, c) => c.html('<p>Saved</p>') }

const tabs = defineTabs('tab', {
  label: 'Sections',
  tabs: { one: { label: 'One', content: (c) => recordOf(c).name } },
})

const layout = jsxRenderer(({ children }, c) => (
  <html lang="en">
    <head>
      <title>Site</title>
      {c.get('assets') ?? <Assets />}
    </head>
    <body {...(siteOf(c).isBoosted && { 'hx-boost': 'true', 'hx-boost:inherited': 'true' })}>
      <a href={`${homeOf(c)}/home`}>Home</a>
      <main>{children}</main>
    </body>
  </html>
))

const guard = async (c, next) => {
  if (!whoIs(c)) return c.render(<p>Signed out</p>)
  if (siteOf(c).cacheControl) c.header('Cache-Control', siteOf(c).cacheControl)
  await next()
}

export default new Hono()
  .put('/:site', async (c) => {
    const { hasIds, records, ...site } = await c.req.json()
    const own = (who) => ({ ...recordFor(who), ...(hasIds && { id: who }) })
    sites.set(c.req.param('site'), {
      ...site,
      records: records ?? { ann: own('ann'), bob: own('bob') },
    })
    return c.body(null, 204)
  })
  .get('/:site/records/:who', (c) => c.json(siteOf(c).records[c.req.param('who')]))
  .patch('/:site/records/:who', async (c) => {
    Object.assign(siteOf(c).records[c.req.param('who')], await c.req.json())
    return c.body(null, 204)
  })
  .post('/:site/sign-in', (c) => {
    siteOf(c).who = c.req.query('who')
    if (siteOf(c).hasCookie) setCookie(c, 'who', siteOf(c).who, { httpOnly: true })
    return c.body(null, 204)
  })
  .use('/:site/*', layout)
  .get('/:site/home', (c) => c.render(<p>Welcome</p>))
  .use('/:site/*', guard)
  .get('/:site/widget', widgetRoutes(tabs), (c) => c.render(<Widget of={tabs} c={c} />))
  .route('/:site/native', formRoutes(profile(), options))
  .route('/:site/small', formRoutes(profile({ limits: { bytes: 3000 } }), options))
  .route('/:site/htmx', formRoutes(profile({ htmxSubmit: true }), options))
  .route('/:site/wizard', wizardRoutes(profile(), { ...options, steps }))
  .route('/:site/htmx-wizard', wizardRoutes(profile({ htmxSubmit: true }), { ...options, steps }))
  .route(
    '/:site/numbers',
    formRoutes(
      defineForm('numbers', { size: field.decimal(), rate: field.decimal({ default: 2.5 }) }),
      {
        page: options.page,
        locale: (c) => getCookie(c, 'language') ?? 'en',
        onSubmit: (data, c) => c.text(JSON.stringify(data)),
      },
    ),
  )
  .route('/:site/blank', formRoutes(profile(), sensitiveOptions))
  .route(
    '/:site/sensitive',
    wizardRoutes(defineForm('sensitive', sensitive, { htmxSubmit: true }), {
      ...sensitiveOptions,
      steps: [{ title: 'All', fields: Object.keys(sensitive) }],
    }),
  )
