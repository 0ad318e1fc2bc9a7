// Which rows a list has in this request, and which stored record each of them is.
import type { AnyOptions } from '../../form/definition/field.ts'
import { type Node, ROW_KEY } from '../../form/definition/plan.ts'
import { problem } from '../../form/messages/translate.ts'
import { keepsOrder } from '../../form/records/loaded.ts'
import type { FieldState, RowAction } from '../../form/resolver/field-state.ts'
import { textAt } from '../../form/resolver/input.ts'
import { drawnRowCount } from '../../form/resolver/page.ts'

export const MAX_ROWS = 1000

export interface RowCounts {
  min?: number
  /** At most 1,000, which is also the default. */
  max?: number
  /** Blank rows to draw after the filled ones at first. By default one when there are none. */
  spare?: number
}

export const countsOf = (options: AnyOptions) => {
  const { min = options.required ? 1 : 0, max = MAX_ROWS } = options as RowCounts
  return { min, max }
}

/** Rows have no Move buttons where their order would not be saved. */
export const isMovable = (rows: FieldState): boolean =>
  rows.options.movable !== false && keepsOrder(rows)

/** Random, so that a new row never inherits a removed row's input, errors or record. */
export const addRow = ({ run }: FieldState): string => {
  run.newRow = `n${Math.random().toString(36).slice(2, 10)}`
  return run.newRow
}

const keyForId = (id: unknown): string =>
  `k${String(id).replace(/[^A-Za-y0-9]/g, (char) => `z${char.charCodeAt(0)}z`)}`

const records = new WeakMap<FieldState, Map<string, unknown>>()

/** The rows that a list starts with: under their primary keys if any, else their positions. */
const recordsOf = (rows: FieldState): Map<string, unknown> => {
  let byKey = records.get(rows)
  if (!byKey) {
    const { identity } = rows.node
    const column = identity && (identity.options.storeAs || identity.key)
    // A column of JSON or text may hold anything, and what is no list has no rows to show.
    const list: (Record<string, unknown> | null)[] = Array.isArray(rows.startValue)
      ? rows.startValue
      : []
    byKey = new Map(
      list.map((row, i) => [column && row?.[column] != null ? keyForId(row[column]) : `${i}`, row]),
    )
    records.set(rows, byKey)
  }
  return byKey
}

/** A row that is first drawn without a primary key is named for its position. */
export const isPosition = (key: string): boolean => /^\d+$/.test(key)

/** A row that can have a primary key is a stored one only if it sends that key. */
const wantedKey = (row: FieldState): string | undefined => {
  const rows = row.container as FieldState
  const { identity } = rows.node
  if (rows.unbound || row.input?.presence) return row.key
  // A spare row is no stored one, even if someone else has since added one in its place.
  if (!identity) return Number(row.key) >= (drawnRowCount(rows) ?? Infinity) ? undefined : row.key
  const sent = textAt(row.input, identity.key)
  if (sent) return keyForId(sent)
  // A fragment sends only what it needs, and a layout may leave the key out.
  const mayLackKey = row.run.partial || row.run.page.drawn !== undefined
  return isPosition(row.key) || (mayLackKey && sent === undefined) ? row.key : undefined
}

const claims = new WeakMap<FieldState, Map<string, string>>()

/** Hands a row its record. Each goes to one row alone, so two cannot claim the same. */
export const recordOf = (row: FieldState) => {
  const rows = row.container as FieldState
  const key = wantedKey(row)
  if (key === undefined || !recordsOf(rows).has(key)) return undefined
  const owners = claims.get(rows) ?? new Map<string, string>()
  claims.set(rows, owners)
  if (!owners.has(key)) owners.set(key, row.key)
  return owners.get(key) === row.key ? { key, value: recordsOf(rows).get(key) } : undefined
}

const firstKeys = (rows: FieldState): string[] => {
  const { min, max } = countsOf(rows.options)
  const keys = [...recordsOf(rows).keys()]
  const { spare = keys.length > 0 ? 0 : 1 } = rows.options as RowCounts
  const wanted = rows.node.readOnly ? 0 : Math.min(max, Math.max(min, keys.length + spare))
  while (keys.length < wanted) keys.push(`${keys.length}`)
  return keys
}

/** What a removed row sends in place of `_row`. */
export const REMOVED = '_removed'

/** A row's place in the list, which a removed row holds for as long as it can be brought back. */
interface Place {
  key: string
  isRemoved: boolean
}

const sentPlaces = (rows: FieldState): Place[] => {
  const places: Place[] = []
  const { max } = countsOf(rows.options)
  // A page has most rows after a conflict: the stored ones, and a full list of new ones. Those
  // beyond are neither judged nor drawn.
  let room = Math.min(MAX_ROWS, max + ((rows.startValue as unknown[] | null)?.length || 1))
  for (const [key, input] of rows.input?.children ?? []) {
    if (key.startsWith('_')) continue
    const isRemoved = textAt(input, REMOVED) !== undefined
    if (!isRemoved && room === 0) {
      rows.fail(problem('maxItems', { count: max }))
      break
    }
    if (ROW_KEY.test(key)) {
      places.push({ key, isRemoved })
      if (!isRemoved) room--
    } else if (rows.problems.length === 0) rows.fail(problem('invalid'))
  }
  return places
}

const present = (places: readonly Place[]) => places.filter(({ isRemoved }) => !isRemoved)

const applyAction = (rows: FieldState, places: Place[], { verb, name }: RowAction): void => {
  const { min, max } = countsOf(rows.options)
  const standing = present(places)
  const place = places.find(({ key }) => name === `${rows.name}.${key}`)
  if (verb === 'add' && standing.length < max) {
    if (name === rows.name) places.push({ key: addRow(rows), isRemoved: false })
    if (place) place.isRemoved = false
  }
  if (!place || place.isRemoved || verb === 'add') return
  if (verb === 'remove') {
    place.isRemoved = standing.length > min
    return
  }
  if (!isMovable(rows)) return
  const other = standing[standing.indexOf(place) + (verb === 'up' ? -1 : 1)]
  if (other) [place.key, other.key] = [other.key, place.key]
}

const sent = new WeakMap<FieldState, Place[]>()

/** The places of a list that was sent and has been resolved. */
export const placesOf = (rows: FieldState): readonly Place[] => sent.get(rows) ?? []

const sentKeys = (rows: FieldState): string[] => {
  const places = sentPlaces(rows)
  if (rows.run.action) applyAction(rows, places, rows.run.action)
  // Removed rows count towards a request's limit, so a page that would pass it lets them go.
  sent.set(rows, places.length > MAX_ROWS ? present(places) : places)
  return present(places).map(({ key }) => key)
}

/** What a resolved field takes in memory, as characters of markup. */
const FIELD_SIZE = 250

/** A list inside a row counts as one field here, and counts its own rows. */
const countFields = ({ parts }: Node): number =>
  [...parts.values()].reduce((count, part) => count + countFields(part), 1)

/** The keys of the rows in order, after any row button that was pressed. */
export const rowKeys = (rows: FieldState): string[] => {
  const keys = rows.unbound ? firstKeys(rows) : sentKeys(rows)
  // Removed rows are resolved too.
  const count = Math.max(keys.length, placesOf(rows).length)
  rows.run.budget.spend(count * countFields(rows.node.item as Node) * FIELD_SIZE)
  return keys
}
