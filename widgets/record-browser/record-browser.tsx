import type { Context } from 'hono'
import { useContext } from 'hono/jsx'
import { createField, type Text } from '../../form/definition/field.ts'
import { type PerRequest, perRequest } from '../../form/definition/settings.ts'
import { FALLBACK, UPDATE } from '../../markup/fallback.ts'
import { InsideForm } from '../../partials/inside-form.ts'
import { gridMessages } from '../grid/messages.ts'
import {
  controlMessages,
  Menu,
  SearchBox,
  StateForm,
  Submit,
  searchText,
} from '../live/controls.tsx'
import {
  defineWidget,
  type LiveWidget,
  type WidgetOptions,
  type WidgetView,
} from '../live/widget.tsx'
import { type AnyColumns, type Columns, showColumns } from '../row-sources/columns.ts'
import { type AnyRow, keyOf, type RowSource } from '../row-sources/source.ts'
import { type RecordFieldFactory, recordKind } from './field.tsx'
import { nameInForm, viewInForm } from './in-form.ts'
import { recordBrowserMessages } from './messages.ts'
import { Details, MAX_MENU, recordsOf } from './records.tsx'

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
  /**
   * A form field with this menu and these columns. It gives the chosen record's key.
   *
   * @example
   * defineForm('shipment', { country: countries.field({ key: 'code', required: true }) })
   */
  field: RecordFieldFactory<Row>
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
  const records = recordsOf(source, menu, options.columns as AnyColumns)
  const { list, find } = records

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

  const Browser = async ({ view: page, c }: { view: WidgetView; c: Context }) => {
    const form = useContext(InsideForm)
    const view = form ? viewInForm(page, form) : page
    const { rows, row, isCut, isSearched } = await load(view, c)
    const columns = await showColumns(options.columns as AnyColumns, view, c)
    const labels = await Promise.all(rows.map((each) => records.labelOf(each, c)))
    const choices = {
      id: view.id('menu'),
      name: view.name(),
      label: await view.speak(options.label),
      options: rows.map((each, at) => ({
        value: keyOf(source, each),
        label: labels[at] as string,
      })),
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
    // The menu stays in place, so that arrow keys can run through it while records load.
    const change = view.load(
      { '': null },
      { part: 'record', trigger: 'change', target: `#${view.id('record')}` },
    )
    const hasSearch = isCut || isSearched
    const show = {
      ...(form && UPDATE),
      ...(hasSearch ? { id: view.id('show'), 'data-hf-fallback': undefined } : FALLBACK),
    }
    const controls = (
      <>
        {hasSearch && <SearchBox view={view} />}
        <Menu {...choices} attrs={change} />
        <Submit attrs={show}>{view.say('recordShow')}</Submit>
      </>
    )
    const search = {
      id: view.id('form'),
      ...view.load({ '': null, q: null }, { trigger: 'submit' }),
    }
    return (
      <>
        {form ? (
          <div class="hf-controls">{controls}</div>
        ) : (
          <StateForm view={view} sends={['', 'q']} attrs={search}>
            {controls}
          </StateForm>
        )}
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
  }

  const widget = defineWidget(id, {
    class: options.class,
    action: options.action,
    messages: {
      ...controlMessages,
      ...recordBrowserMessages,
      gridSearch: gridMessages.gridSearch,
      gridEmpty: gridMessages.gridEmpty,
    },
    draw: (view, c) => <Browser view={view} c={c} />,
    async fragment(part, view, c) {
      if (part !== 'record') return undefined
      const row = await find(c.req.query(nameInForm(view)) ?? view.get() ?? '', c)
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
  const kind = recordKind(records, options.columns as AnyColumns)
  // The menu offers only valid choices, and a new one already makes a request.
  const field: RecordFieldFactory<Row> = (own) =>
    createField(kind, { label: options.label, live: false, ...own })
  return Object.freeze({ ...widget, field, find: find as RecordBrowser<Row>['find'] })
}
