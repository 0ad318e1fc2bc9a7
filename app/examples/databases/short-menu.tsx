import { Hono } from 'hono'
import { defineChainedMenu, Widget, widgetRoutes } from 'hono-htmx-forms/widgets'

const jump = defineChainedMenu('jump', {
  levels: ['Section', 'Page'],
  whenEmpty: 'hide',
  newWindow: true,
  items: [
    { label: 'Front page', href: '/' },
    {
      label: 'Tables',
      children: [
        { label: 'Grid', href: '/grid', default: true },
        { label: 'Load more', href: '/load-more' },
      ],
    },
  ],
})

export default new Hono().get('/', widgetRoutes(jump), (c) => c.render(<Widget of={jump} c={c} />))
