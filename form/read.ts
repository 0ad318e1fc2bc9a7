// What a field's input means: a value, a problem, or `null` for a blank.
import { textsOf } from './input.ts'
import { after } from './maybe.ts'
import { problem } from './messages.ts'
import { write } from './open.ts'
import { isDefault } from './options.ts'
import { isLeaf } from './plan.ts'
import { countsOf } from './rows.ts'
import type { FieldState } from './state.ts'

const hasNul = (text: string) => text.includes('\0')

export const readLeaf = (field: FieldState): unknown => {
  const { kind, options } = field.node
  field.texts = field.fresh ? write(field, field.start) : textsOf(field.input)
  // Databases refuse NUL, and no keyboard types it.
  if (field.texts.some(hasNul)) {
    field.texts = field.texts.map((text) => text.replaceAll('\0', ''))
    if (!field.run.lenient) field.fail(problem('invalid'))
  }
  if (kind.offer) {
    return after(kind.offer(field), (offered) => {
      field.offered = offered
      return kind.decode?.(field)
    })
  }
  if (kind.decode) return kind.decode(field)
  if (field.input?.number) field.locale = 'en'
  let { text } = field
  if (!kind.secret && options.filter) text = options.filter(text)
  if (!kind.secret && options.trim !== false) text = text.trim()
  return text === '' ? null : kind.read ? kind.read(text, field) : text
}

export const readParts = (field: FieldState): unknown => {
  const { join } = field.node.kind
  const values: Record<string, unknown> = {}
  for (const { key, options, value } of field.children) {
    if (options.storeAs !== false) values[options.storeAs ?? key] = value
  }
  return join && !field.failed ? join(values, field) : values
}

const holdsDefault = (field: FieldState): boolean =>
  field.chosen.some(isDefault) || `${write(field, field.start)}` === `${field.texts}`

/** A row is spare if nothing was typed in it, or if it is new, untouched and would only fail. */
const isSpare = (row: FieldState): boolean => {
  const leaves = row.all().filter((field) => field.active && isLeaf(field.node))
  const filled = leaves.filter((field) => field.filled && !field.node.locked)
  if (row.initial == null) return filled.length === 0 || (row.failed && filled.every(holdsDefault))
  // A stored row goes only if it was wiped. Unticking its boxes does not do that.
  const fixed = leaves.some(({ node, blank }) => node.locked && !blank)
  return filled.length === 0 && !fixed && leaves.some(({ blank }) => blank)
}

export const readRows = (rows: FieldState): unknown => {
  const { locked } = rows.node
  const values: unknown[] = []
  for (const row of rows.children) {
    row.spare = !locked && isSpare(row)
    if (row.spare) for (const field of row.all()) field.problems = []
    else values.push(row.value)
  }
  const { min, max } = countsOf(rows.options)
  if (locked || rows.problems.length > 0) return values
  if (values.length < min) rows.fail(problem('minItems', { count: min }))
  if (values.length > max) rows.fail(problem('maxItems', { count: max }))
  return values.length > 0 ? values : null
}
