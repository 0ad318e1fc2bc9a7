import go from 'highlight.js/lib/languages/go'
import { Hono } from 'hono'
import { addLanguages, FileViewer } from 'hono-htmx-forms/files'

// Common web languages are built in. Any other from highlight.js takes one line.
addLanguages({ go })

const source = `package shop

// Total adds up an order, in cents.
func Total(lines []Line) int {
\ttotal := 0\t// nothing yet
\tfor _, line := range lines {
\t\ttotal += line.Price * line.Quantity
\t}
\treturn total
}
`

export default new Hono().get('/', (c) =>
  c.render(
    <>
      <h2>Tab stops every 4 columns</h2>
      <FileViewer c={c} id="narrow" name="total.go" file={source} />
      <h2>Every 8</h2>
      <FileViewer c={c} id="wide" name="total-wide.go" file={source} tabSize={8} />
    </>,
  ),
)
