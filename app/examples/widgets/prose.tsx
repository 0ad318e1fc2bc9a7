import { Hono } from 'hono'
import { Prose } from 'hono-htmx-forms/widgets'

const text = `Tea is made from the leaves of one plant. What becomes of them after picking decides
whether the cup is green, black or something in between.

Leaves that are heated at once stay green. Leaves that are rolled and left in the air turn dark, and
their taste grows rounder.

Water matters too. Green tea turns bitter at a full boil, while black tea needs one.`

export default new Hono().get('/', (c) =>
  c.render(
    <>
      <h2>A label with a drop cap</h2>
      <Prose dropCap>Harvest notes from the spring picking, with advice on brewing</Prose>
      <h2>Balanced columns</h2>
      <Prose dropCap columns={2}>
        {text}
      </Prose>
    </>,
  ),
)
