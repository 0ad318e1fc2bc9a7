import { Hono } from 'hono'
import { Tooltip } from 'hono-htmx-forms/widgets'

export default new Hono().get('/', (c) =>
  c.render(
    <p>
      Prices include <Tooltip text="Value added tax, at 20%">VAT</Tooltip>. To pay by transfer, ask
      for our <Tooltip text="International bank account number">IBAN</Tooltip>.
    </p>,
  ),
)
