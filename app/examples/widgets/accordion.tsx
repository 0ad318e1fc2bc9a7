import { Hono } from 'hono'
import { defineAccordion, List, Widget, widgetRoutes } from 'hono-htmx-forms/widgets'
import { regionsOf } from '../../places.ts'

const help = defineAccordion('help', {
  panels: {
    delivery: { label: 'Delivery', content: <p>Orders arrive in two working days.</p>, open: true },
    returns: { label: 'Returns', content: <p>Send anything back within 30 days.</p> },
    regions: {
      label: 'Regions we serve',
      // A function runs only when its panel opens.
      content: async (c) => <List items={(await regionsOf('DK', c)).map(({ label }) => label)} />,
    },
  },
})

export default new Hono().get('/', widgetRoutes(help), (c) => c.render(<Widget of={help} c={c} />))
