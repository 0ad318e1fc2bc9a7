import { type Context, Hono } from 'hono'
import { defineTabs, List, Widget, widgetRoutes } from 'hono-htmx-forms/widgets'
import { regionsOf } from '../../places.ts'

const regions = async (country: string, c: Context) => (
  <List items={(await regionsOf(country, c)).map(({ label }) => label)} />
)

const tabs = defineTabs('tab', {
  label: 'Where we deliver',
  tabs: {
    about: { label: 'About', content: <p>We deliver to every region of two countries.</p> },
    austria: { label: 'Austria', content: (c) => regions('AT', c) },
    belgium: { label: 'Belgium', content: (c) => regions('BE', c) },
  },
})

export default new Hono().get('/', widgetRoutes(tabs), (c) => c.render(<Widget of={tabs} c={c} />))
