import { Hono } from 'hono'
import { Note } from 'hono-htmx-forms/widgets'

export default new Hono().get('/', (c) =>
  c.render(
    <>
      <Note>Orders placed before noon leave the same day.</Note>
      <Note tone="success" title="Paid">
        The receipt is on its way.
      </Note>
      <Note tone="warning" title="Low stock">
        Only three tins are left.
      </Note>
      <Note tone="danger" title="This cannot be undone">
        Closing the account deletes its orders.
      </Note>
    </>,
  ),
)
