import { Hono } from 'hono'
import { Divider, NavMenu, type NavMenuItem } from 'hono-htmx-forms/widgets'

const to = (label: string) => ({ label, href: `?page=${label}` })

const items: NavMenuItem[] = [
  to('Home'),
  { label: 'Drinks', children: [to('Tea'), to('Coffee'), to('Juice')] },
  {
    label: 'Bakery',
    children: [to('Bread'), { label: 'Cakes', children: [to('Tarts'), to('Buns')] }],
  },
]

export default new Hono().get('/', (c) => {
  const current = to(c.req.query('page') ?? 'Tea').href
  return c.render(
    <>
      <NavMenu label="Shop, as a bar" layout="bar" items={items} current={current} />
      <Divider />
      <NavMenu label="Shop, as a column" items={items} current={current} />
    </>,
  )
})
