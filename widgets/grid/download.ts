// A grid's whole view as CSV, a batch of rows at a time.
import type { Context } from 'hono'
import { BOM, csvDate, csvHeaders, csvLine, csvNumber } from '../../utils/csv.ts'
import { keepParams } from '../../utils/keep-params.ts'
import type { WidgetView } from '../live/widget.tsx'
import { clockFor, isDownloaded, toColumn } from '../row-sources/columns.ts'
import { batchesOf } from '../row-sources/source.ts'
import type { GridPlan, GridProps } from './state.ts'

const FLUSH_MS = 50
const DECIMAL = /^-?\d+\.\d+$/

const plainNumber = new Intl.NumberFormat('en', {
  useGrouping: false,
  maximumSignificantDigits: 21,
})

const hasIso = (value: object): value is { toISO(): string } =>
  'toISO' in value && typeof value.toISO === 'function'

const writeValue = (value: unknown, view: WidgetView, numeric = false): string => {
  if (value == null || value instanceof Uint8Array) return ''
  if (typeof value === 'boolean') return view.say(value ? 'yes' : 'no')
  if (typeof value === 'number') return csvNumber(plainNumber.format(value), view.locale)
  if (value instanceof Date) return csvDate(value)
  // An interval, as `pg` gives it.
  if (typeof value === 'object' && hasIso(value)) return value.toISO()
  const text = String(value)
  // A decimal column arrives as text.
  if (numeric && DECIMAL.test(text)) return csvNumber(text, view.locale)
  if (text.includes('[object Object]') && typeof value === 'object') return JSON.stringify(value)
  return Array.isArray(value) ? value.map((item) => writeValue(item, view)).join(', ') : text
}

/** The key comes first unless it is on show, so that an import can tell which row is which. */
const downloadedColumns = async ({ columns, rows: { key } }: GridPlan, c: Context) => {
  const wanted = Object.entries(key in columns ? columns : { [key]: key, ...columns })
    .map(([name, column]) => ({ name, ...toColumn(column) }))
    .filter(isDownloaded)
  const withheld = await Promise.all(wanted.map((column) => column['~isWithheld']?.(c)))
  return wanted.filter((_, at) => !withheld[at])
}

async function* chunksOf(grid: GridProps, c: Context) {
  const { plan, view } = grid
  const { text, filters, orderBy } = grid.state
  const batches = batchesOf(plan.rows, { text, filters, orderBy, offset: 0 }, c)
  let batch = await batches.next()
  const columns = await downloadedColumns(plan, c)
  let chunk =
    BOM + csvLine(await Promise.all(columns.map(({ label }) => view.speak(label))), view.locale)
  do {
    for (const row of batch.value ?? []) {
      const cells: string[] = []
      for (const column of columns) {
        const { name, download, numeric, '~value': derive } = column
        const read = typeof download === 'function' ? download : derive
        const value = read ? await read(row, c) : row[name]
        const clock = clockFor(column, value, row, c)
        cells.push((clock && (await clock)?.replace('T', ' ')) ?? writeValue(value, view, numeric))
      }
      chunk += csvLine(cells, view.locale)
    }
    yield chunk
    chunk = ''
    batch = await batches.next()
  } while (!batch.done)
}

/** Each write waits for the reader, and fails if that has gone. */
const send = async (
  first: string,
  rest: AsyncIterable<string>,
  writer: WritableStreamDefaultWriter<Uint8Array>,
  view: WidgetView,
): Promise<void> => {
  const encoder = new TextEncoder()
  const write = (text: string) => writer.write(encoder.encode(text))
  try {
    await write(first)
    for await (const chunk of rest) await write(chunk)
    await writer.close()
  } catch (error) {
    // The line is for servers and proxies that end a broken stream as if it were whole.
    await write(csvLine([view.say('gridDownloadFailed')], view.locale))
    await new Promise((resolve) => setTimeout(resolve, FLUSH_MS))
    await writer.abort(error)
  }
}

export const download = async (grid: GridProps, c: Context): Promise<Response> => {
  const { plan, view } = grid
  keepParams(c)
  const chunks = chunksOf(grid, c)
  // Before the reply starts, while a failure can still be an error page.
  const first = await chunks.next()
  const { readable, writable } = new TransformStream<Uint8Array, Uint8Array>()
  // Started here, and not by the stream's reader, so that the source keeps any AsyncLocalStorage.
  send(first.value ?? '', chunks, writable.getWriter(), view).catch(() => {})
  return c.body(readable, 200, csvHeaders(await view.speak(plan.caption)))
}
