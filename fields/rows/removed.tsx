// A removed row leaves a line from which it can be brought back. With scripts off, that line carries
// what was typed in hidden inputs, marked so that a submit passes them by.
import type { Child } from 'hono/jsx'
import type { Theme } from '../../form/definition/theme.ts'
import { storedRows } from '../../form/edits/page-digests.ts'
import type { Say } from '../../form/messages/translate.ts'
import type { FieldState } from '../../form/resolver/field-state.ts'
import { heldBy } from '../../form/resolver/held.ts'
import { originalOf } from '../../form/resolver/original.ts'
import { HELD, OFF } from '../../form/resolver/page.ts'
import { resolve } from '../../form/resolver/resolve.ts'
import { loadForDrawing } from '../../form/resolver/walk.ts'
import { hiddenInputs } from '../../markup/html.tsx'
import { carriedAttrs, carriedEntries } from '../../partials/carried.ts'
import { isConditional } from '../../partials/requests.tsx'
import { countsOf, placesOf, REMOVED } from './keys.ts'

export interface Removed {
  row: FieldState
  /** The row that it stands before, unless it is at the end. */
  next: FieldState | undefined
}

const removed = new WeakMap<FieldState, Removed[]>()

export const removedIn = (rows: FieldState): Removed[] => removed.get(rows) ?? []

const hold = async (rows: FieldState, found: Removed[]): Promise<void> => {
  const fields = found.map(({ row }) => row)
  await Promise.all(fields.map(resolve))
  await loadForDrawing(fields, true)
  removed.set(rows, found)
}

export const loadRemoved = async (rows: FieldState): Promise<void> => {
  const found: Removed[] = []
  let passed = 0
  for (const { key, isRemoved } of placesOf(rows)) {
    if (isRemoved) {
      const row = Object.assign(rows.child(key), { position: passed + 1 })
      found.push({ row, next: rows.children[passed] })
    } else passed++
  }
  await hold(rows, found)
}

/** The stored rows that the person took out, as they are stored, since a script sends nothing of them. */
export const loadRemovedRecords = async (rows: FieldState): Promise<void> => {
  const original = rows.initial != null && originalOf(rows)
  if (!original) return
  await resolve(original)
  const sentFor = new Map(rows.children.map((row) => [row.recordKey, row]))
  const taken = new Set(rows.children.map(({ key }) => key))
  const found: Removed[] = []
  let next: FieldState | undefined
  for (const row of storedRows(original).toReversed()) {
    if (sentFor.has(row.key)) next = sentFor.get(row.key)
    else if (!taken.has(row.key)) found.unshift({ row, next })
  }
  await hold(rows, found)
}

interface Look {
  say: Say
  classes: Theme['classes']
}

interface LineProps extends Look {
  label: string
  number: string
  /** For a row that the server holds: what its button sends, and the id of its words. */
  held?: { action: string; id: string | undefined; isFull: boolean; focused: boolean }
  children?: Child
}

export const RemovedLine = ({ say, classes, label, number, held, children }: LineProps) => (
  <div data-hf-removed="">
    <span id={held?.id}>{say('rowRemoved', { label, number })}</span>
    <button
      type="submit"
      class={classes.rowButton}
      name={held && '_action'}
      value={held?.action}
      formnovalidate
      disabled={held?.isFull}
      autofocus={held?.focused}
    >
      {say('undo')}
      <span data-hf-unseen="">: {say('rowRemoved', { label, number })}</span>
    </button>
    {children}
  </div>
)

type Entry = readonly [name: string, value: string]

const entriesOf = (field: FieldState, name: string, marker = '_row'): Entry[] => {
  const row: Entry[] = field.node.key ? [] : [[`${name}.${marker}`, '']]
  if (!field.shown) {
    if (!isConditional(field.node)) return row
    return [...row, [`${name}.${OFF}`, ''], [`${name}.${HELD}`, heldBy(field)]]
  }
  return [
    ...row,
    ...carriedEntries(field).map(([suffix, value]): Entry => [name + suffix, value]),
    ...field.children.flatMap((child) => entriesOf(child, `${name}.${child.key}`)),
  ]
}

/** The id of the words that tell of the removal just made. */
export const removalId = (listId: string) => `${listId}-_removal`

/** The lines that stand before `next`, or without it at the end. `list` has the HTML id and name. */
export const removedLines = (
  look: Look,
  rows: FieldState,
  list: { id: string; name: string },
  next?: FieldState,
): Child[] =>
  removedIn(rows)
    .filter((line) => line.next === next)
    .map(({ row }) => (
      <RemovedLine
        say={look.say}
        classes={look.classes}
        label={row.label}
        number={`${row.position}`}
        held={{
          action: `add:${row.name}`,
          id: row.run.action?.name === row.name ? removalId(list.id) : undefined,
          // There is no neighbour to take the focus.
          focused: row.run.action?.name === row.name && rows.children.length === 0,
          isFull: rows.children.length >= countsOf(rows.options).max,
        }}
      >
        {hiddenInputs(entriesOf(row, `${list.name}.${row.key}`, REMOVED), carriedAttrs(row.node))}
      </RemovedLine>
    ))
