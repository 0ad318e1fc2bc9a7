// Which rows a list has in this request, and which stored record each of them is.
import type { AnyOptions } from './field.ts'
import { type Input, textAt } from './input.ts'
import { problem } from './messages.ts'
import type { Node } from './plan.ts'
import type { FieldState } from './state.ts'

export const MAX_ROWS = 1000
export const ROW_KEY = /^[A-Za-z0-9]{1,200}$/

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

/** Random, so that a new row never inherits a removed row's input, errors or record. */
export const addRow = ({ run }: FieldState): string => {
  run.newRow = `n${Math.random().toString(36).slice(2, 10)}`
  return run.newRow
}

const keyForId = (id: unknown): string =>
  `k${String(id).replace(/[^A-Za-y0-9]/g, (char) => `z${char.charCodeAt(0)}z`)}`

const identityOf = (rows: Node): Node | undefined =>
  [...(rows.item?.parts.values() ?? [])].find(({ kind }) => kind.identity)

const records = new WeakMap<FieldState, Map<string, unknown>>()

/** The rows that a list starts with: under their primary keys if any, else their positions. */
const recordsOf = (rows: FieldState): Map<string, unknown> => {
  let byKey = records.get(rows)
  if (!byKey) {
    const identity = identityOf(rows.node)
    const column = identity && (identity.options.storeAs || identity.key)
    const list = (rows.start ?? []) as Record<string, unknown>[]
    byKey = new Map(
      list.map((row, i) => [column && row[column] != null ? keyForId(row[column]) : `${i}`, row]),
    )
    records.set(rows, byKey)
  }
  return byKey
}

/** Hands a row its record. Each is handed out once, so two rows cannot claim the same one. */
export const claimRecord = (row: FieldState): unknown => {
  const rows = row.container as FieldState
  const identity = identityOf(rows.node)
  const sent = identity && !rows.fresh ? textAt(row.input, identity.key) : undefined
  const key = sent === undefined ? row.key : keyForId(sent)
  const record = recordsOf(rows).get(key)
  recordsOf(rows).delete(key)
  return record
}

const firstKeys = (rows: FieldState): string[] => {
  const { min, max } = countsOf(rows.options)
  const keys = [...recordsOf(rows).keys()]
  const { spare = keys.length > 0 ? 0 : 1 } = rows.options as RowCounts
  const wanted = rows.node.locked ? 0 : Math.min(max, Math.max(min, keys.length + spare))
  while (keys.length < wanted) keys.push(`${keys.length}`)
  return keys
}

/** How many rows the input names, at every level. */
export const countRows = ({ item, parts }: Node, input: Input | undefined): number => {
  let count = 0
  for (const [key, child] of input?.children ?? []) {
    const node = child.children || item ? (item ?? parts.get(key)) : undefined
    if (node && !key.startsWith('_')) count += (item ? 1 : 0) + countRows(node, child)
  }
  return count
}

const sentKeys = (rows: FieldState): string[] => {
  const keys: string[] = []
  const { max } = countsOf(rows.options)
  // No page has more rows than this, so those beyond are neither judged nor drawn.
  const most = Math.min(MAX_ROWS, Math.max(max + 1, (rows.start as unknown[] | null)?.length ?? 0))
  for (const key of rows.input?.children?.keys() ?? []) {
    if (key.startsWith('_')) continue
    if (keys.length === most) {
      rows.fail(problem('maxItems', { count: max }))
      break
    }
    if (ROW_KEY.test(key)) keys.push(key)
    else if (rows.problems.length === 0) rows.fail(problem('invalid'))
  }
  return keys
}

/** The keys of the rows in order, after any row button that was pressed. */
export const rowKeys = (rows: FieldState): string[] => {
  if (rows.fresh) return firstKeys(rows)
  const keys = sentKeys(rows)
  const { action } = rows.run
  if (!action) return keys
  const { min, max } = countsOf(rows.options)
  if (action.verb === 'add' && action.name === rows.name && keys.length < max) {
    keys.push(addRow(rows))
  }
  const at = keys.findIndex((key) => action.name === `${rows.name}.${key}`)
  const to = action.verb === 'up' ? at - 1 : at + 1
  if (at < 0 || action.verb === 'add') return keys
  if (action.verb === 'remove') return keys.length > min ? keys.toSpliced(at, 1) : keys
  return to in keys ? keys.with(at, keys[to] as string).with(to, keys[at] as string) : keys
}
