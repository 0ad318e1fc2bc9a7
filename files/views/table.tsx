import { FileError } from '../error.ts'
import { parseTable, type TableOptions } from '../read-table.ts'
import { hasText } from '../records.ts'
import type { Paged, Viewing } from './view.ts'

/** Checkboxes for the rows of a table, which a form of yours submits. */
interface RowSelection {
  /** The checkboxes' name. */
  name: string
  /** The column that gives each checkbox its value. By default the row's number, from 1. */
  key?: string
  /** The values to tick. Those of other pages are submitted again, as hidden inputs. */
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

export const tableView = (text: string, options: TableViewOptions, viewing: Viewing): Paged => {
  const { header, rows, lines, skipped: others } = parseTable(text, options)
  const [firstLine = Infinity] = lines
  const notes = (isAbove: boolean) =>
    others.map(
      ({ line, text }) => line < firstLine === isAbove && <p class="hf-viewer-title">{text}</p>,
    )
  if (header.length > MAX_COLUMNS) throw new FileError('csvTooWide')
  const { select, pageSize = 100 } = options
  const { say } = viewing
  const keyColumn = select?.key === undefined ? undefined : header.indexOf(select.key)
  if (keyColumn === -1) throw new FileError('csvKey', { column: select?.key ?? '' })
  const pages = Math.max(1, Math.ceil(rows.length / pageSize))

  const draw = (page: number) => {
    const skipped = (page - 1) * pageSize
    const shown = rows.slice(skipped, skipped + pageSize).map((cells, index) => {
      const number = skipped + index + 1
      return { cells, number, value: String(keyColumn === undefined ? number : cells[keyColumn]) }
    })
    const selected = new Set(select?.selected?.map(String))
    const elsewhere = [...selected].filter((value) => !shown.some((row) => row.value === value))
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
                      {name}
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
                        value={value}
                        form={select.form}
                        checked={selected.has(value)}
                        aria-label={say('viewerSelectRow', { row: select.key ? value : number })}
                      />
                    </td>
                  )}
                  {cells.map((cell, column) => (
                    <td class={classes[column]}>{cell}</td>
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
  return { pages, summary: say('viewerRows', { count: rows.length }), draw }
}
