import { Hono } from 'hono'
import { type NavItem, NavMenu, Rule } from 'hono-htmx-forms/widgets'

const to = (label: string) => ({ label, href: `?page=${label}` })

const items: NavItem[] = [
  to('Home'),
  { label: 'Drinks', items: [to('Tea'), to('Coffee'), to('Juice')] },
  { label: 'Bakery', items: [to('Bread'), { label: 'Cakes', items: [to('Tarts'), to('Buns')] }] },
]

export default new Hono().get('/', (c) => {
  const current = to(c.req.query('page') ?? 'Tea').href
  return c.render(
    <>
      <NavMenu label="Shop, as a bar" layout="bar" items={items} current={current} />
      <Rule />
      <NavMenu label="Shop, as a column" items={items} current={current} />
    </>,
  )
})
