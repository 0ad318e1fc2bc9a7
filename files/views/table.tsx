import { FileError } from '../error.ts'
import { PAGE_CHARACTERS } from '../lines.ts'
import { hasText } from '../records.ts'
import { fitted, scanTable, type TableOptions } from '../scan-table.ts'
import { escaped } from './escaped.ts'
import type { Paged, Viewing } from './view.ts'

/** Checkboxes for the rows of a table, which a form of yours submits. */
interface RowSelection {
  /** The checkboxes' name. */
  name: string
  /** The column that gives each checkbox its value. By default the row's number, from 1. */
  key?: string
  /** The values to tick. Those of rows on other pages are submitted again, as hidden inputs. */
  selected?: readonly (string | number)[]
  /** The id of the form, if the viewer is not inside it. */
  form?: string
}

export interface TableViewOptions extends TableOptions {
  pageSize?: number
  select?: RowSelection
}

const MAX_COLUMNS = 1000
const NUMBER = /^[-+−(]?\p{Sc}?\d[\d.,\s]*[%)\p{Sc}]?$/u

interface ShownRow {
  cells: string[]
  /** Its place in the table, from 1. */
  number: number
  /** What its checkbox sends. */
  value: string
}

const keyColumnOf = (names: readonly string[], { select, header = true }: TableViewOptions) => {
  if (select?.key === undefined) return undefined
  return header ? names.indexOf(select.key) : Number(select.key) - 1
}

/** Goes through the whole table, and keeps the rows of the page asked for, or else of the last. */
const readPage = (text: string, options: TableViewOptions, asked: number) => {
  const { select, pageSize = 100 } = options
  const selected = new Set(select?.selected?.map(String))
  // Selected values come from the request, so only those that a row has are sent again.
  const selectedInFile = new Set<string>()
  const current = { page: 1, rows: 0, characters: 0 }
  let shown: ShownRow[] = []
  let number = 0
  let firstLine: number | undefined
  let keyColumn: number | undefined
  const table = scanTable(text, options, ({ cells, line }, names) => {
    firstLine ??= line
    keyColumn ??= keyColumnOf(names, options)
    number++
    if (current.rows === pageSize || current.characters >= PAGE_CHARACTERS) {
      Object.assign(current, { page: current.page + 1, rows: 0, characters: 0 })
      if (current.page <= asked) shown = []
    }
    current.rows++
    current.characters += cells.reduce((sum, cell) => sum + cell.length + 1, 0)
    const value = keyColumn === undefined ? `${number}` : (cells[keyColumn] ?? '')
    if (selected.has(value)) selectedInFile.add(value)
    if (current.page <= asked) shown.push({ cells, number, value })
  })
  return { ...table, pages: current.page, shown, selected: selectedInFile, firstLine }
}

export const tableView = (text: string, options: TableViewOptions, viewing: Viewing): Paged => {
  const { select } = options
  const { say, asked = 1 } = viewing
  const table = readPage(text, options, Math.max(asked, 1))
  const { header, pages, shown, selected, firstLine = Infinity } = table
  if (header.length > MAX_COLUMNS) throw new FileError('csvTooWide')
  if (select?.key !== undefined && !header.includes(select.key)) {
    throw new FileError('csvKey', { column: select.key })
  }
  const notes = (isAbove: boolean) =>
    table.skipped.map(
      ({ line, text }) =>
        line < firstLine === isAbove && <p class="hf-viewer-title">{escaped(text)}</p>,
    )

  const draw = (page: number) => {
    const onPage = new Set(shown.map(({ value }) => value))
    const elsewhere = [...selected].filter((value) => !onPage.has(value))
    const classes = header.map((_, column) => {
      const filled = shown.map(({ cells }) => cells[column] ?? '').filter(hasText)
      const numeric = filled.length > 0 && filled.every((cell) => NUMBER.test(cell))
      return numeric ? 'hf-viewer-number' : undefined
    })
    return (
      <>
        {notes(true)}
        <section class="hf-viewer-scroll" aria-label={viewing.name} tabindex={0}>
          <table class="hf-viewer-table">
            <thead>
              <tr>
                {select && (
                  <th scope="col" class="hf-viewer-tick">
                    <span data-hf-unseen="">{say('viewerSelect')}</span>
                  </th>
                )}
                {header.map((name, column) =>
                  hasText(name) ? (
                    <th scope="col" class={classes[column]}>
                      {escaped(name)}
                    </th>
                  ) : (
                    <td />
                  ),
                )}
              </tr>
            </thead>
            <tbody>
              {shown.map(({ cells, number, value }) => (
                <tr>
                  {select && (
                    <td class="hf-viewer-tick">
                      <input
                        type="checkbox"
                        name={select.name}
                        value={escaped(value)}
                        form={select.form}
                        checked={selected.has(value)}
                        aria-label={escaped(
                          say('viewerSelectRow', { row: select.key ? value : number }),
                        )}
                      />
                    </td>
                  )}
                  {fitted(cells, header.length).map((cell, column) => (
                    <td class={classes[column]}>{escaped(cell)}</td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        </section>
        {page === pages && notes(false)}
        {select &&
          elsewhere.map((value) => (
            <input type="hidden" name={select.name} value={value} form={select.form} />
          ))}
        {/* A GET form replaces the whole query, and would otherwise return to the first page. */}
        {select && page > 1 && (
          <input type="hidden" name={viewing.param} value={page} form={select.form} />
        )}
      </>
    )
  }
  return { pages, summary: say('viewerRows', { count: table.rowCount }), draw }
}
