import type { Context } from 'hono'
import type { Child } from 'hono/jsx'
import { clockAt } from '../../fields/date/parts.ts'
import type { Text } from '../../form/definition/field.ts'
import { numberFormat } from '../../form/messages/translate.ts'
import { after, type MaybePromise } from '../../utils/async.ts'
import { calendarDay } from '../../utils/calendar-day.ts'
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
   * Its value in a grid's download, by default the row's own. `false` leaves the column out of the
   * download, and `'only'` out of the page.
   */
  download?: false | 'only' | ((row: Row, c: Context) => unknown)
}

/** Named for the type error that a misspelt column gets. */
interface NotInTheRowSoNeedsCell<Row> extends Column<Row> {
  cell: NonNullable<Column<Row>['cell']>
  sortable?: never
}

/** Columns in order: a heading or a `Column` for each. One that the rows lack needs a `cell`. */
export type Columns<Row, Name extends string> = {
  readonly [N in Name]: N extends keyof Row ? Text | Column<Row> : NotInTheRowSoNeedsCell<Row>
}

export interface AnyColumn extends Column<AnyRow> {
  /** A `Date` as `2004-02-26T13:05:09`, where that is not to be the server's clock. */
  '~clock'?: (date: Date, row: AnyRow, c: Context) => Promise<string | undefined>
  /** Its value in a download, for a column that is no property of the row. */
  '~value'?: (row: AnyRow) => unknown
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

export const showColumns = (columns: AnyColumns, view: WidgetView, c: Context) => {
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
  const shown = Object.entries(columns).filter(([, column]) => toColumn(column).download !== 'only')
  return Promise.all(
    shown.map(async ([name, definition]): Promise<ShownColumn> => {
      const column = toColumn(definition)
      const { label, cell, numeric, sortable } = column
      const asText = (row: AnyRow) =>
        after(clockFor(column, row[name], row, c), (clock) =>
          clock
            ? new Date(`${clock}Z`).toLocaleString(locale, { timeZone: 'UTC' })
            : write(row[name], numeric),
        )
      return {
        name,
        numeric,
        sortable,
        label: await view.speak(label),
        draw: (row) => (cell ? cell(row, c) : asText(row)),
      }
    }),
  )
}

/** What each column shows for `row`. */
export const cellsOf = (columns: readonly ShownColumn[], row: AnyRow): Promise<Child[]> =>
  Promise.all(columns.map((column) => column.draw(row)))
