// What one request may send to a form.
import type { Context } from 'hono'
import type { FormDefinition } from '../form/definition/form.ts'
import type { Node } from '../form/definition/plan.ts'
import { type Limits, mergeLimits } from '../form/definition/settings.ts'
import { unpackHeld } from '../form/resolver/held.ts'
import { type Entries, type Input, inputAt, toInput } from '../form/resolver/input.ts'
import { HELD } from '../form/resolver/page.ts'
import { checkedLimit } from '../utils/limit.ts'
import { DEFAULT_BYTES, DEFAULT_ENTRIES, tooMany } from './body.ts'
import { defaultFileBytes } from './file-bytes.ts'
import type { Guards, Mounted } from './neighbours.ts'
import { refuse } from './refuse.ts'
import { settingsFor } from './render-context.ts'

export type SendLimits = Required<Omit<Limits, 'markup'>>

const DEFAULT_ROWS = 1000

/** How many rows the input names, at every level. */
const countRows = ({ item, parts }: Node, input: Input | undefined): number => {
  let count = 0
  for (const [key, child] of input?.children ?? []) {
    const node = child.children || item ? (item ?? parts.get(key)) : undefined
    if (node && !key.startsWith('_')) count += (item ? 1 : 0) + countRows(node, child)
  }
  return count
}

const holdsAny = (entries: Entries): boolean => {
  for (const [name, value] of entries) if (value && name.endsWith(HELD)) return true
  return false
}

/** What was sent, unless it has too many rows, or too many entries once held ones are unpacked. */
export const inputFor = (
  form: FormDefinition,
  c: Context,
  guards: Guards,
  entries: Entries,
): Input => {
  const input = toInput(entries, form)
  if (holdsAny(entries)) {
    const limit = limitsOf({ form, guards }, c).entries
    if (unpackHeld(form, input) > limit) tooMany(limit)
  }
  const { prefix } = form.options
  const count = countRows(form['~root'], prefix ? inputAt(input, prefix) : input)
  if (count === 0) return input
  const { rows } = limitsOf({ form, guards }, c)
  if (count > checkedLimit('limits.rows', rows))
    refuse(413, `The form has more than the limit of ${rows} rows (limits.rows).`)
  return input
}

export const limitsOf = ({ form, guards }: Mounted, c: Context): SendLimits => {
  const {
    rows = DEFAULT_ROWS,
    bytes = DEFAULT_BYTES,
    entries = DEFAULT_ENTRIES,
    fileBytes,
  } = mergeLimits(settingsFor(form, c).limits, guards.limits)
  return { rows, bytes, entries, fileBytes: fileBytes ?? defaultFileBytes(form) }
}
