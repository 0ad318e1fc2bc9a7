import { Hono } from 'hono'
import { FileViewer } from 'hono-htmx-forms/files'
import { Submitted } from '../../showcase.tsx'

// As a European spreadsheet saves it: a title, semicolons and decimal commas.
const orders = `Spring orders;;;
;;;
Order;Item;City;Total
0041;Café table;Köln;249,00
0042;"Shelf; oak";Málaga;89,50
0043;"24"" screen";Oslo;199,99
0044;Desk lamp;Zürich;35,00
0045;Armchair;Porto;1.120,00
0046;Wool rug;Kraków;310,25
0047;Stool;Lyon;42,00
`

export default new Hono().get('/', (c) => {
  const selected = c.req.queries('order') ?? []
  return c.render(
    <>
      <form class="hf-form">
        <FileViewer
          c={c}
          name="orders.csv"
          file={orders}
          pageSize={4}
          select={{ name: 'order', key: 'Order', selected }}
        />
        <div class="hf-buttons">
          <button type="submit" class="hf-primary-button">
            Keep selection
          </button>
        </div>
      </form>
      {selected.length > 0 && <Submitted data={selected} />}
    </>,
  )
})
