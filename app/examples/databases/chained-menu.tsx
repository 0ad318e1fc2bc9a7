import { type Context, Hono } from 'hono'
import {
  type ChainedMenuItem,
  defineChainedMenu,
  Widget,
  widgetRoutes,
} from 'hono-htmx-forms/widgets'
import type { AppEnv } from '../../env.ts'

const regionsOf = (country: string) => async (c: Context<AppEnv>) => {
  const query = c.var.db.selectFrom('regions').selectAll().where('country', '=', country)
  return (await query.orderBy('name').execute()).map(({ id, name }) => ({
    label: name,
    value: id,
    href: `/grid?cities.country=${country}&cities.region=${id}`,
  }))
}

const countries = async (c: Context<AppEnv>) =>
  (await c.var.db.selectFrom('countries').selectAll().orderBy('name').execute()).map(
    ({ code, name }) => ({
      label: name,
      value: code,
      href: `/grid?cities.country=${code}`,
      children: regionsOf(code),
    }),
  )

const items: ChainedMenuItem[] = [
  { label: 'Cities', href: '/grid', children: countries },
  {
    label: 'Examples',
    children: [
      { label: 'Chooser', href: '/chooser', default: true },
      { label: 'Record browser', href: '/record-browser' },
    ],
  },
]

const jump = defineChainedMenu('jump', {
  levels: ['Section', 'Page', 'Part'],
  items,
  remember: 'last-jump',
})

export default new Hono<AppEnv>().get('/', widgetRoutes(jump), (c) =>
  c.render(<Widget of={jump} c={c} />),
)
