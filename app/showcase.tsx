import type { Context } from 'hono'
import { type BoundForm, type Fields, Form } from 'hono-htmx-forms'

const describe = (_key: string, value: unknown) =>
  value instanceof File ? `File: ${value.name}, ${value.size} bytes` : value

/** Shows what a form submitted. */
export const Submitted = ({ data }: { data: unknown }) => (
  <section class="submitted" aria-label="Submitted data">
    <h2>Submitted data</h2>
    <pre dir="ltr">{JSON.stringify(data, describe, 2)}</pre>
  </section>
)

/** Route options that draw a form in the gallery, and after a valid submit its data. */
export const showcase = {
  page: <F extends Fields>(form: BoundForm<F>, c: Context) => c.render(<Form form={form} />),
  onSubmit: (data: unknown, c: Context) =>
    c.render(
      <>
        <Submitted data={data} />
        <a href={c.req.path}>Start again</a>
      </>,
    ),
}
