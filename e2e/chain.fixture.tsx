import { Hono } from 'hono'
import { defineForm, Form, field, formDefaults, formRoutes, loadForm } from 'hono-htmx-forms'
import { showcase } from '../app/showcase.tsx'

const country = field.select({ required: true, options: ['A', 'B'] })
const region = field.select({
  required: true,
  dependsOn: { country },
  options: ({ country }) => [`${country}1`, `${country}2`, 'Both'],
})
const city = field.select({
  dependsOn: { country, region },
  options: ({ country, region }) => [`${country}-${region}-x`, `${country}-${region}-y`],
})
const secret = field.password()
const code = field.text({
  check: (text) => (text.startsWith('bad') ? `${text} is wrong. `.repeat(12) : undefined),
})
const chain = defineForm('chain', { secret, country, region, city, code })

const tags = field.checkboxes({ options: ['blue', 'red', 'green'] })
const many = defineForm('many', {
  tags,
  shade: field.radio({
    dependsOn: { tags },
    options: ({ tags }) => tags.map((tag) => `dark ${tag}`),
  }),
})

const twice = async (_, c) =>
  c.render(
    <>
      <Form form={await loadForm(chain, c)} attrs={{ 'aria-label': 'First' }} />
      <Form form={await loadForm(chain, c, { instance: 2 })} attrs={{ 'aria-label': 'Second' }} />
    </>,
  )

const inherited = {
  'hx-include': '#chain-secret',
  'hx-target': 'body',
  'hx-select': 'nav',
  'hx-confirm': 'Sure?',
  'hx-push-url': 'true',
  'hx-boost': 'true',
  'hx-vals': '{"country":"hunter2"}',
}
const bothWays = Object.entries(inherited).flatMap(([name, value]) => [
  [name, value],
  [`${name}:inherited`, value],
])

const saved = defineForm('chain', chain.fields, {
  buttons: [{ label: 'Submit' }, { label: 'Reset', type: 'reset' }],
})

export default new Hono()
  .route('/', formRoutes(chain, showcase))
  .route(
    '/saved',
    formRoutes(saved, {
      ...showcase,
      initial: () => ({ country: 'A', region: 'A2', city: 'A-A2-y' }),
    }),
  )
  .route(
    '/many',
    formRoutes(many, {
      ...showcase,
      initial: (c) => ({ tags: 'saved' in c.req.query() ? ['blue', 'red', 'green'] : [] }),
    }),
  )
  .route('/twice', formRoutes(chain, { ...showcase, page: twice }))
  .use('/token', formDefaults({ hiddenInputs: { csrf: 'expected' } }), async (c, next) =>
    c.req.method === 'POST' && (await c.req.parseBody()).csrf !== 'expected'
      ? c.text('No token', 403)
      : next(),
  )
  .route('/token', formRoutes(chain, showcase))
  .route('/plain', formRoutes(chain))
  .route(
    '/inherit',
    formRoutes(chain, {
      ...showcase,
      page: (form, c) =>
        c.render(
          <div {...Object.fromEntries(bothWays)}>
            <Form form={form} />
          </div>,
        ),
    }),
  )
  .route(
    '/tagless',
    formRoutes(chain, {
      ...showcase,
      page: (form, c) =>
        c.render(
          <form method="post">
            <Form form={form} tag={false} />
          </form>,
        ),
    }),
  )
  .get('/elsewhere', async (c) =>
    c.render(<Form form={await loadForm(chain, c, { action: '/fixtures/chain' })} />),
  )
  .get('/login', (c) =>
    c.render(
      <p id="chain-region" hx-swap-oob="true">
        Please log in
      </p>,
    ),
  )
