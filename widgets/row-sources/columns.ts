import type { Context } from 'hono'
import type { Child } from 'hono/jsx'
import { clockAt } from '../../fields/date/parts.ts'
import type { Text } from '../../form/definition/field.ts'
import { numberFormat } from '../../form/messages/translate.ts'
import { after, type MaybePromise } from '../../utils/async.ts'
import { calendarDay } from '../../utils/calendar-day.ts'
import { WITHHELD } from '../../utils/csv.ts'
import { memoize } from '../../utils/memoize.ts'
import type { WidgetView } from '../live/widget.tsx'
import type { AnyRow } from './source.ts'

interface Column<Row> {
  label: Text
  /** Draws the value, by default as text. */
  cell?: (row: Row, c: Context) => MaybePromise<Child>
  /** Writes it as the locale writes numbers, and in a grid aligns it to the end. */
  numeric?: boolean
  /** The zone on whose clock a `Date` is shown and downloaded, by default the server's. */
  timeZone?: string
  /** Lets a grid be sorted by it. No other column can be, whatever the URL says. */
  sortable?: boolean
  /**
   * Whether a grid's download has the row's own value, as it does unless there is a `cell`. A
   * function gives another value, and `'only'` leaves the column out of the page.
   */
  download?: boolean | 'only' | ((row: Row, c: Context) => unknown)
}

/** Named for the type error that a misspelt column gets. */
interface NotInTheRowSoNeedsCell<Row> extends Column<Row> {
  cell: NonNullable<Column<Row>['cell']>
  sortable?: never
  download?: Exclude<Column<Row>['download'], true>
}

/** Columns in order: a heading or a `Column` for each. One that the rows lack needs a `cell`. */
export type Columns<Row, Name extends string> = {
  readonly [N in Name]: N extends keyof Row ? Text | Column<Row> : NotInTheRowSoNeedsCell<Row>
}

export interface AnyColumn extends Column<AnyRow> {
  /** A `Date` as `2004-02-26T13:05:09`, where that is not to be the server's clock. */
  '~clock'?: (date: Date, row: AnyRow, c: Context) => Promise<string | undefined>
  /** Its value, where that is not simply a property of the row. */
  '~value'?: (row: AnyRow, c: Context) => unknown
  /** Its value is not for this request. Only a `cell` of the author's is still drawn. */
  '~isWithheld'?: (c: Context) => Promise<boolean>
}

export type AnyColumns = Readonly<Record<string, Text | AnyColumn>>

/** A column in one request's language. */
export interface ShownColumn extends Pick<Column<AnyRow>, 'numeric' | 'sortable'> {
  name: string
  label: string
  draw(row: AnyRow): MaybePromise<Child>
}

export const toColumn = (column: AnyColumns[string]): AnyColumn =>
  typeof column === 'object' ? column : { label: column }

/** A `cell` may mask its value, so such a column is downloaded only if it asks to be. */
export const isDownloaded = ({ cell, download }: AnyColumn): boolean => Boolean(download ?? !cell)

/** Whether this request's page goes without the column. */
export const isLeftOut = async (column: AnyColumn, c: Context): Promise<boolean> =>
  !column.cell && (await column['~isWithheld']?.(c)) === true

const withDigits = memoize((key) => {
  const [locale, digits] = key.split(' ')
  return new Intl.NumberFormat(locale, { minimumFractionDigits: Number(digits) })
})

const writeDate = (date: Date, locale: string): string =>
  calendarDay(date)?.toLocaleDateString(locale, { timeZone: 'UTC' }) ?? date.toLocaleString(locale)

/** What a column's own clock shows for a value, if it has one and that is a time. */
export const clockFor = (
  { timeZone, '~clock': clock }: AnyColumn,
  value: unknown,
  row: AnyRow,
  c: Context,
): MaybePromise<string | undefined> => {
  if (!(value instanceof Date) || Number.isNaN(value.getTime())) return undefined
  return timeZone ? clockAt(value.getTime(), timeZone) : clock?.(value, row, c)
}

export const showColumns = async (columns: AnyColumns, view: WidgetView, c: Context) => {
  const { locale, say } = view
  const write = (value: unknown, numeric = false): string => {
    if (value == null || value === '') return ''
    if (typeof value === 'boolean') return say(value ? 'yes' : 'no')
    if (value instanceof Date) return writeDate(value, locale)
    if (!numeric || Number.isNaN(Number(value))) return String(value)
    // A decimal column arrives as text, whose trailing zeros are meant.
    const digits = typeof value === 'string' ? /\.(\d{1,20})$/.exec(value)?.[1]?.length : undefined
    return (digits ? withDigits(`${locale} ${digits}`) : numberFormat(locale)).format(
      value as never,
    )
  }
  const shown: [string, AnyColumn][] = []
  for (const [name, definition] of Object.entries(columns)) {
    const column = toColumn(definition)
    if (column.download !== 'only' && !(await isLeftOut(column, c))) shown.push([name, column])
  }
  return Promise.all(
    shown.map(async ([name, column]): Promise<ShownColumn> => {
      const { label, cell, numeric, sortable, '~value': derive } = column
      const asText = (value: unknown, row: AnyRow) =>
        after(clockFor(column, value, row, c), (clock) =>
          clock
            ? new Date(`${clock}Z`).toLocaleString(locale, { timeZone: 'UTC' })
            : write(value, numeric),
        )
      const draw = (row: AnyRow) => {
        if (cell) return cell(row, c)
        if (!derive) return asText(row[name], row)
        return after(derive(row, c), (value) => (value === WITHHELD ? '' : asText(value, row)))
      }
      return {
        name,
        numeric,
        sortable,
        label: await view.speak(label),
        draw,
      }
    }),
  )
}

/** What each column shows for `row`. */
export const cellsOf = (columns: readonly ShownColumn[], row: AnyRow): Promise<Child[]> =>
  Promise.all(columns.map((column) => column.draw(row)))
