// What a saver is told about a submit: the values to write, and no others.

/** A value to write. */
export interface Change {
  /** The whole new value. Whatever the person left alone inside it is as it was stored. */
  value: unknown
  /**
   * Set if the person entered it, rather than the program. `text` is to be kept letter for letter,
   * whereas a `value` such as a date may be put in its column's notation.
   */
  typedAs?: 'text' | 'value' | undefined
  /** The zone whose clock a date or time was typed for. */
  timeZone?: string | undefined
  /** For a list that was edited, how. Without it, `value` replaces the stored list. */
  list?: ListChange | undefined
}

/** By key in `data`. A key that is absent stays as it is stored. */
export type Changes = ReadonlyMap<string, Change>

export interface ListChange {
  /** The list as it is to be, in order. It includes entries that the person was never shown. */
  entries: readonly Entry[]
  /** The stored entries that were taken out, as `initial` has them. */
  removed: readonly unknown[]
  /** The stored entries are no longer in their stored order. */
  moved: boolean
}

export interface Entry extends Change {
  state: 'kept' | 'changed' | 'added'
  /** The entry as `initial` has it, unless it was added. */
  stored?: unknown
  /** For a row of several fields: its changed keys, or all that a new row gets. */
  parts?: Changes | undefined
  /** Its place in the list that the saver was given, by which an error names it. */
  index?: number | undefined
}

export interface ChangeSet {
  changes: Changes
  /** Keys that a rule or `dependsOn` ties to a changed one. They were validated together. */
  reliesOn: readonly string[]
}
