// What a saver is to write: whatever in the values that it was given differs from the stored record.
// Forms and imports hand it their answers, which tell it that `true` in `data` is the stored 1, for example.

import type { Context } from 'hono'
import { isValues, same, type Values } from '../../utils/same.ts'
import { slot } from '../../utils/slot.ts'
import { loadedIn } from './loaded.ts'

export interface Spelling {
  /**
   * Set if the person entered it, rather than the program. `text` is to be kept letter for letter,
   * whereas a `value` such as a date may be put in its column's notation.
   */
  typedAs?: 'text' | 'value' | undefined
  /** The zone whose clock a date or time was typed for. */
  timeZone?: string | undefined
}

/** What a judged form gives for one field, or as a whole. */
export interface Answer extends Spelling {
  name: string
  /** As `initial` has it. */
  stored: unknown
  /** As `data` has it. */
  value: unknown
  /** As it is to be stored. What the person left alone in it is exactly as in `stored`. */
  next: unknown
  isChanged: boolean
  /** The person could not see or set it. */
  isAbsent?: boolean
  /** False for a blank that had no control, such as a hidden field's. A new row then gets the column's default. */
  isEntered: boolean
  /** It is a `field.hidden()` that was on the page, as a version has to be. */
  isHiddenInput: boolean
  /** By their keys in `data`. */
  parts?: ReadonlyMap<string, Answer>
  rows?: readonly Answer[]
}

/** A value to write. */
export interface Change extends Spelling {
  value: unknown
  /** Where the form gave it. */
  answer?: Answer | undefined
}

/** By key. A key that is absent stays as it is stored. */
export type Changes = ReadonlyMap<string, Change>

const byRequest = slot<Context, Answer>()

/** Tells the saves that follow in this request what the form gave. `undefined` takes that back. */
export const handOver = (c: Context, answers: Answer | undefined): void => byRequest.set(c, answers)

const withGroups = (answer: Answer): Answer[] =>
  answer.parts ? [answer, ...[...answer.parts.values()].flatMap(withGroups)] : []

/** The form and its groups, any of which a program may save as a record. */
export const groupsIn = (c: Context): Answer[] => {
  const answers = byRequest.get(c)
  return answers ? withGroups(answers) : []
}

const isAsGiven = (answer: Answer, value: unknown): boolean =>
  same(value, answer.value) || same(value, answer.next)

/** Which of a list's rows each of `values` is. A program may have altered, dropped or moved them. */
export const rowsFor = ({ rows = [] }: Answer, values: readonly unknown[], key?: string) => {
  const keyIn = (row: unknown) => (key === undefined ? undefined : Object(row)[key])
  const byKey = new Map(rows.map((row) => [keyIn(row.value), row]))
  return values.map((value, at) => {
    if (keyIn(value) != null) return byKey.get(keyIn(value))
    const inPlace = values.length === rows.length ? rows[at] : undefined
    if (inPlace && isAsGiven(inPlace, value)) return inPlace
    return rows.find((row) => isAsGiven(row, value)) ?? inPlace
  })
}

/** `value` with its untouched parts as they are stored: `{ paid: true }` becomes `{ paid: 1 }`. */
const spelledAsStored = (answer: Answer | undefined, value: unknown): unknown => {
  if (!answer) return value
  if (same(value, answer.value)) return answer.next
  const { parts, rows } = answer
  if (rows && Array.isArray(value)) {
    return rowsFor(answer, value).map((row, at) => spelledAsStored(row, value[at]))
  }
  if (!parts || !isValues(value)) return value
  return Object.fromEntries(
    Object.entries(value).map(([key, part]) => [key, spelledAsStored(parts.get(key), part)]),
  )
}

/** A value that a form drew from one record may be saved to another, as an order's address to its customer. */
const isFromAnother = (c: Context, key: string, answer: Answer): boolean =>
  [...loadedIn(c).values()].some(({ values }) => same(values[key], answer.stored))

const preferring = <T>(items: T[], test: (item: T) => boolean): T[] =>
  items.length > 1 && items.some(test) ? items.filter(test) : items

const answerFor = (groups: readonly Answer[], key: string, value: unknown, stored: unknown) => {
  const named = groups.flatMap(({ parts }) => parts?.get(key) ?? [])
  const given = preferring(named, (answer) => isAsGiven(answer, value))
  const [answer, ...others] = preferring(given, (answer) => same(answer.stored, stored))
  const differs = (other: Answer) =>
    other.timeZone !== answer?.timeZone ||
    (other.rows !== undefined && stored !== undefined && !same(other.stored, answer?.stored))
  const rival = others.find(differs)
  if (!rival) return answer
  throw new Error(
    `"${key}" may be the field "${answer?.name}" or "${rival.name}". Pass \`save\` the value of one of them unaltered, or give them different keys with \`storeAs\``,
  )
}

/** A group's value also has what is stored beside its fields, which belongs to that record alone. */
export const withoutCarried = (groups: readonly Answer[], values: Values): Values => {
  const carried = groups.flatMap(({ parts, value }) => {
    const group = Object(value)
    const keys = Object.keys(group).filter((key) => !parts?.has(key) && key in values)
    const isGroup = keys.every((key) => same(values[key], group[key]))
    return isGroup && [...(parts?.keys() ?? [])].some((key) => key in values) ? keys : []
  })
  return Object.fromEntries(Object.entries(values).filter(([key]) => !carried.includes(key)))
}

/** What to write of `values` over a `stored` record or row, or without one in a new one. */
export const changesTo = (
  stored: Values | undefined,
  values: Values,
  groups: readonly Answer[],
  c: Context,
): Changes => {
  const changes = new Map<string, Change>()
  for (const [key, value] of Object.entries(values)) {
    if (value === undefined) continue
    let answer = answerFor(groups, key, value, stored?.[key])
    const isGiven = answer !== undefined && isAsGiven(answer, value)
    const isOwn = stored && answer && same(answer.stored, stored[key])
    const isUntypedBlank = isGiven && !answer?.isEntered && !(stored && answer?.isChanged)
    if (!isOwn && isUntypedBlank && (!stored || answer?.isAbsent || value === null)) continue
    const next = isOwn ? spelledAsStored(answer, value) : value
    if (stored && same(next, stored[key])) continue
    const { typedAs, timeZone } = answer ?? {}
    if (answer && !isOwn && isFromAnother(c, key, answer)) answer = { ...answer, stored: undefined }
    changes.set(key, { value: next, typedAs: isGiven ? typedAs : undefined, timeZone, answer })
  }
  return changes
}
