// What a field's input means: a value, a problem, or `null` for a blank.

import { afterFor } from '../../utils/async.ts'
import { isDefault, type Option } from '../definition/options.ts'
import { isLeaf } from '../definition/plan.ts'
import { problem } from '../messages/translate.ts'
import { decodeChoice } from './choices.ts'
import type { FieldState } from './field-state.ts'
import { write } from './initialise.ts'
import { textsOf } from './input.ts'
import { shareList } from './lists.ts'
import { isUntyped } from './prefill.ts'

const hasNul = (text: string) => text.includes('\0')

const readChoice = (field: FieldState, offered: readonly Option[]): unknown => {
  const { kind } = field.node
  field.offered = shareList(field, offered)
  return kind.decode ? kind.decode(field) : decodeChoice(field)
}

export const readLeaf = (field: FieldState): unknown => {
  const { kind, options } = field.node
  field.texts = field.unbound ? write(field, field.startValue) : textsOf(field.input)
  // Databases refuse NUL, and no keyboard types it.
  if (field.texts.some(hasNul)) {
    field.texts = field.texts.map((text) => text.replaceAll('\0', ''))
    if (!field.run.drawOnly) field.fail(problem('invalid'))
  }
  if (kind.choices) return afterFor(field, kind.choices.offer(field), readChoice)
  if (kind.decode) return kind.decode(field)
  if (field.input?.number) field.locale = 'en'
  let { text } = field
  if (!kind.secret && options.filter) text = options.filter(text)
  if (!kind.secret && options.trim !== false) text = text.trim()
  return text === '' ? null : kind.read ? kind.read(text, field) : text
}

/** It holds no more than it was first drawn with. */
export const holdsDefault = (field: FieldState): boolean => {
  const { node, chosen, startValue, texts } = field
  // A file has no text to compare, and no default.
  if (node.kind.upload) return field.blank
  const start = `${write(field, startValue)}` || (node.kind.blankText?.(node.options) ?? '')
  return (
    field.unbound ||
    chosen.some(isDefault) ||
    start === `${texts}` ||
    (node.options.prefill !== undefined && isUntyped(field))
  )
}

const keepsStoredFile = (field: FieldState): boolean =>
  field.shown && field.initial != null && Boolean(field.node.kind.keepsStored?.(field))

/** An optional group is left out if it is blank, or if its defaults alone would only fail. */
const isLeftOut = (group: FieldState): boolean => {
  if (group.all().some(keepsStoredFile)) return false
  const entered = group.all().filter(({ filled, node }) => filled && isLeaf(node) && !node.readOnly)
  return (
    entered.length === 0 || (group.initial == null && group.failed && entered.every(holdsDefault))
  )
}

export const readParts = (field: FieldState): unknown => {
  if (field.options.optional && !field.node.readOnly && isLeftOut(field)) {
    field.clearProblems()
    return null
  }
  const { join } = field.node.kind
  const values: Record<string, unknown> = {}
  for (const { key, options, value } of field.children) {
    if (options.storeAs !== false) values[options.storeAs ?? key] = value
  }
  return join && !field.failed ? join(values, field) : values
}
