import { Hono } from 'hono'
import { FileViewer } from 'hono-htmx-forms/files'

const guide = `# Returns

Send an item back within **30 days**. See [the fees](#fees). Raw <b>HTML</b> stays text.

\`\`\`json
{ "order": "0042", "reason": "damaged" }
\`\`\`

## Fees

| Parcel | Fee |
|---|--:|
| Small | 0.00 |
| Furniture | 25.00 |
`

const receipt = `<!doctype html>
<html lang="en">
  <title>Receipt</title>
  <h2>Receipt 0042</h2>
  <p>One oak shelf, paid by card.</p>
  <p>Nothing in this frame can run a script or send a form.</p>
</html>`

export default new Hono().get('/', (c) =>
  c.render(
    <>
      <h2>Markdown</h2>
      <FileViewer c={c} id="guide" name="returns.md" file={guide} headingLevel={3} />
      <h2>HTML</h2>
      <FileViewer c={c} id="receipt" name="receipt.html" file={receipt} />
    </>,
  ),
)
