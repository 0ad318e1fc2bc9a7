import type { Context } from 'hono'
import type { Text } from '../../form/field.ts'
import { type PerRequest, perRequest } from '../../form/settings.ts'
import { FALLBACK } from '../fallback.ts'
import { defineWidget, type LiveWidget, type WidgetOptions, type WidgetView } from '../live.tsx'
import { type AnyColumns, type Columns, cellsOf, type ShownColumn, showColumns } from './columns.ts'
import { Menu, SearchBox, StateForm, Submit, searchText } from './controls.tsx'
import { messages } from './messages.ts'
import { type AnyRow, findRows, keyOf, type RowSource } from './source.ts'

const MAX_MENU = 500
/** The stylesheet can tell no more than 105 records apart. */
const MAX_PRELOADED = 100

interface RecordBrowserOptions<Row, Name extends string> extends WidgetOptions {
  /** The menu's label. */
  label: Text
  rows: RowSource<Row>
  /** The column that the menu shows and is sorted by. */
  menu: keyof NoInfer<Row> & string
  /** What is shown of the chosen row. */
  columns: Columns<NoInfer<Row>, Name>
  /** The label of the row to start with. By default the first. */
  defaultLabel?: PerRequest<string | undefined>
  /** Sends up to 100 rows with the page, so that the menu switches with no request or script. */
  preload?: boolean
}

export interface RecordBrowser<Row> extends LiveWidget {
  /** The row with this key, if the request may see it. */
  find(key: string | number, c: Context): Promise<Row | undefined>
}

const Details = async ({ columns, row }: { columns: readonly ShownColumn[]; row: AnyRow }) => {
  const cells = await cellsOf(columns, row)
  return (
    <dl class="hf-record">
      {columns.map(({ label }, index) => (
        <div>
          <dt>{label}</dt>
          <dd>{cells[index]}</dd>
        </div>
      ))}
    </dl>
  )
}

/**
 * Defines a menu of records that shows the chosen one's columns.
 *
 * @example
 * const countries = defineRecordBrowser('country', {
 *   label: 'Country',
 *   rows: sqlRows(db, { from: 'countries', key: 'code', search: ['name'] }),
 *   menu: 'name',
 *   columns: { code: 'Code', population: { label: 'Population', numeric: true } },
 * })
 */
export const defineRecordBrowser = <Row, Name extends string>(
  id: string,
  options: RecordBrowserOptions<Row, Name>,
): RecordBrowser<Row> => {
  const { menu, preload } = options
  const source = options.rows as unknown as RowSource<AnyRow>
  const find = async (key: string | number, c: Context) =>
    (await findRows(source, [`${key}`], {}, c))[0]
  const orderBy = { column: menu, descending: false }
  const list = (text: string, c: Context) =>
    source.list({ text, filters: {}, orderBy, limit: MAX_MENU + 1, offset: 0 }, c)

  const startingRow = async (rows: readonly AnyRow[], c: Context) => {
    const label = await perRequest(options.defaultLabel, c)
    const named = (row: AnyRow) => `${row[menu]}` === label
    const further = label && rows.length > MAX_MENU && !rows.some(named) ? await list(label, c) : []
    return rows.find(named) ?? further.find(named) ?? rows[0]
  }

  /** The rows for the menu, and the chosen one, which the menu always has. */
  const load = async (view: WidgetView, c: Context) => {
    const text = searchText(view)
    const found = await list(text, c)
    const rows = found.slice(0, MAX_MENU)
    const key = view.get()
    const listed = rows.find((row) => keyOf(source, row) === key)
    // A new search arrives with the old choice, which gives way to the first match.
    const row = text
      ? (listed ?? rows[0])
      : key
        ? (listed ?? (await find(key, c)))
        : await startingRow(found, c)
    if (row && !rows.includes(row)) rows.unshift(row)
    return { rows, row, isCut: found.length > MAX_MENU, isSearched: text !== '' }
  }

  const widget = defineWidget(id, {
    class: options.class,
    action: options.action,
    messages,
    async draw(view, c) {
      const { rows, row, isCut, isSearched } = await load(view, c)
      const columns = await showColumns(options.columns as AnyColumns, view, c)
      const choices = {
        id: view.id('menu'),
        name: view.name(),
        label: await view.speak(options.label),
        options: rows.map((each) => ({ value: keyOf(source, each), label: `${each[menu] ?? ''}` })),
        chosen: row && keyOf(source, row),
        prompt: row ? undefined : view.say('prompt'),
      }
      if (preload && row && !isSearched && rows.length <= MAX_PRELOADED) {
        return (
          <div class="hf-preloaded">
            <Menu {...choices} />
            <div class="hf-records">
              {rows.map((each) => (
                <Details columns={columns} row={each} />
              ))}
            </div>
          </div>
        )
      }
      const blank = { '': null, q: null }
      const form = { id: view.id('form'), ...view.load(blank, { trigger: 'submit' }) }
      // The menu stays in place, so that arrow keys can run through it while records load.
      const change = view.load(
        { '': null },
        { part: 'record', trigger: 'change', target: `#${view.id('record')}` },
      )
      const hasSearch = isCut || isSearched
      return (
        <>
          <StateForm view={view} sends={['', 'q']} attrs={form}>
            {hasSearch && <SearchBox view={view} />}
            <Menu {...choices} attrs={change} />
            <Submit attrs={hasSearch ? { id: view.id('show') } : FALLBACK}>
              {view.say('recordShow')}
            </Submit>
          </StateForm>
          {isCut && <p class="hf-aside">{view.say('recordsCut', { count: MAX_MENU })}</p>}
          <div id={view.id('record')} class="hf-records" aria-live="polite">
            {row ? (
              <Details columns={columns} row={row} />
            ) : (
              <p>{view.say(rows.length > 0 ? 'recordNotFound' : 'gridEmpty')}</p>
            )}
          </div>
        </>
      )
    },
    async fragment(part, view, c) {
      if (part !== 'record') return undefined
      const row = await find(view.get() ?? '', c)
      const columns = await showColumns(options.columns as AnyColumns, view, c)
      return {
        content: row ? (
          <Details columns={columns} row={row} />
        ) : (
          <p>{view.say('recordNotFound')}</p>
        ),
      }
    },
  })
  return Object.freeze({ ...widget, find: find as RecordBrowser<Row>['find'] })
}
