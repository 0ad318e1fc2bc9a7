import { Hono } from 'hono'
import { csrf } from 'hono/csrf'
import { Button } from 'hono-htmx-forms/widgets'
import { Submitted } from '../../showcase.tsx'

const Actions = () => (
  <div>
    <Button href="/signup" tone="primary">
      Sign up
    </Button>{' '}
    <Button post="/button" values={{ order: 7 }} tone="danger">
      Cancel order
    </Button>{' '}
    <Button disabled>Sold out</Button>
  </div>
)

export default new Hono()
  .get('/', (c) => c.render(<Actions />))
  .post('/', csrf(), async (c) =>
    c.render(
      <>
        <Actions />
        <Submitted data={await c.req.parseBody()} />
      </>,
    ),
  )
