import { Hono } from 'hono'
import { Button, Divider, Link } from 'hono-htmx-forms/widgets'

export default new Hono().get('/', (c) =>
  c.render(
    <>
      <Divider end={<Button href="/signup">Add</Button>}>
        <h2>Members</h2>
      </Divider>
      <p>Nobody has joined this week.</p>
      <Divider end={<Link href="#top">Back to the top</Link>} />
    </>,
  ),
)
