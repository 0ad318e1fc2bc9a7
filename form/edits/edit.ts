// What one submit did to each field, as against the page that was drawn and the record as it is now.
import type { FieldState } from '../resolver/field-state.ts'

export interface Edit {
  field: FieldState
  /** The field as it would be drawn from the record now. A new row's fields have none. */
  original: FieldState | undefined
  /** The person changed it, or something in it. */
  mine: boolean
  /** Someone else has changed it, or something in it, since the page was drawn. */
  theirs: boolean
  /** The two changes cannot both stand. */
  clashes: boolean
  /** The edits of a group's parts, or of the rows that were sent. */
  parts: readonly Edit[]
  list?: ListEdit
}

/** A row or a tick. It has the same token on the page, in the record and in the post. */
export interface Listed {
  token: string
}

export interface StoredEntry extends Listed {
  value: unknown
  /** For rows, the row in the original. */
  row?: FieldState
}

export interface SentEntry extends Listed {
  /** For ticks, the option's value and what the page sends for it. */
  value?: unknown
  text?: string
  /** For rows, what was done to the row. */
  edit?: Edit
}

/** Rows, or several choices. */
export interface ListEdit {
  drawn: readonly string[]
  stored: readonly StoredEntry[]
  sent: readonly SentEntry[]
  /** The rows that were drawn and sent, but are no longer stored. */
  gone?: ReadonlySet<string>
}

export const unchanged = (field: FieldState, original: FieldState | undefined): Edit => ({
  field,
  original,
  mine: false,
  theirs: false,
  clashes: false,
  parts: [],
})

/** An edit and all those inside it. */
export const allEdits = (edit: Edit, found: Edit[] = []): Edit[] => {
  found.push(edit)
  for (const part of edit.parts) allEdits(part, found)
  return found
}
