import { Hono } from 'hono'
import { List } from 'hono-htmx-forms/widgets'

export default new Hono().get('/', (c) =>
  c.render(
    <>
      <h2>You need</h2>
      <List
        items={['A pot', { label: 'Tea', children: ['Loose leaves', 'Or two bags'] }, 'Water']}
      />
      <h2>To order</h2>
      <List
        ordered
        items={[
          { label: 'Sign up', href: '/signup' },
          { label: 'Pay', children: ['By card', 'By transfer'] },
          'Wait two days',
        ]}
      />
    </>,
  ),
)
