import { Hono } from 'hono'
import { Button, Link, Rule } from 'hono-htmx-forms/widgets'

export default new Hono().get('/', (c) =>
  c.render(
    <>
      <Rule action={<Button href="/signup">Add</Button>}>
        <h2>Members</h2>
      </Rule>
      <p>Nobody has joined this week.</p>
      <Rule action={<Link href="#top">Back to the top</Link>} />
    </>,
  ),
)
