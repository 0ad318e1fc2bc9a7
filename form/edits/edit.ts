// What one submit did to each field, as against the page that was drawn and the record as it is now.
import type { FieldState } from '../resolver/field-state.ts'
import type { Listed } from './list.ts'

interface Common {
  field: FieldState
  /** The field as it would be drawn from the record now. A new row's fields have none. */
  original: FieldState | undefined
  /** What the form gave for it, safe from changes made to `data`. */
  given: unknown
  /** The person changed it, or something in it. */
  mine: boolean
  /** Someone else has changed it, or something in it, since the page was drawn. */
  theirs: boolean
}

/** A value that is written whole or not at all. */
export interface ValueEdit extends Common {
  shape: 'value'
  /** It is to be written. A default that stood in for nothing is, though nobody changed it. */
  changed: boolean
  value: unknown
  /** The list or group that a `schema`, or the kind, made this value from. */
  source?: Edit
}

export interface GroupEdit extends Common {
  shape: 'group'
  parts: Edit[]
}

export interface StoredEntry extends Listed {
  value: unknown
  /** For rows, the row in the original. */
  row?: FieldState
}

export interface SentEntry extends Listed {
  /** The very value that is in `data`. */
  value: unknown
  /** For rows, what was done to the row. */
  edit?: Edit
  /** A spare row that was left with its defaults. It is in `data`, but is not to be added. */
  isIdle?: boolean
}

/** Rows, or several choices. */
export interface ListEdit extends Common {
  shape: 'list'
  drawn: readonly string[]
  stored: readonly StoredEntry[]
  sent: readonly SentEntry[]
}

export type Edit = ValueEdit | GroupEdit | ListEdit

/** The list or group that a value was made from, or else the edit itself. */
export const underlying = (edit: Edit): Edit => (edit.shape === 'value' && edit.source) || edit

/** The edits directly inside one. */
export const editsIn = (edit: Edit): Edit[] => {
  if (edit.shape === 'group') return edit.parts
  if (edit.shape === 'list')
    return edit.sent.flatMap((entry) => (!entry.isIdle && entry.edit) || [])
  return edit.source ? editsIn(edit.source) : []
}

/** An edit and all those inside it. */
export const allEdits = (edit: Edit): Edit[] => [edit, ...editsIn(edit).flatMap(allEdits)]

/** A field's key in `data`, if it has one. */
export const keyOf = ({ options, key }: FieldState): string | undefined =>
  options.storeAs === false ? undefined : (options.storeAs ?? key)
