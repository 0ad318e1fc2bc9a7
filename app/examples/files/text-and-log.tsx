import { Hono } from 'hono'
import { FileViewer } from 'hono-htmx-forms/files'

const notes = `Delivery notes

Vans leave the depot at 07:00. Long lines wrap to fit the page, and <markup> stays text.

Zone\tDays
North\tMon, Thu
South\tTue, Fri
`

const events = ['INFO  order received', 'INFO  paid', 'WARN  stock is low', 'ERROR printer offline']
const log = Array.from({ length: 24 }, (_, n) => `09:${10 + n}:00 ${events[n % 4]}`).join('\n')

export default new Hono().get('/', (c) =>
  c.render(
    <>
      <h2>Plain text</h2>
      <FileViewer c={c} id="notes" name="notes.txt" file={notes} tabSize={8} />
      <h2>Log</h2>
      <FileViewer c={c} id="log" name="shop.log" file={log} pageSize={8} />
      <h2>A binary file</h2>
      <FileViewer c={c} id="binary" name="backup.bin" file={new Uint8Array(64)} />
    </>,
  ),
)
