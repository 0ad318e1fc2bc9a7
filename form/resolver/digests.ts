// Short stand-ins for what a field holds, by which a post tells whether it is still as drawn.

import { digest } from '../../utils/digest.ts'
import { optionKey } from '../definition/options.ts'
import { NONE } from './choices.ts'
import type { FieldState } from './field-state.ts'
import { write } from './initialise.ts'
import { heldByInput } from './input-types.ts'

/** The page has no text for it, or none that comes back. */
export const hasNoComparableText = ({ node: { kind, readOnly } }: FieldState): boolean =>
  readOnly || Boolean(kind.secret || kind.upload)

/** The field's text as a browser sends it. */
const textOf = (field: FieldState): string => {
  const { kind, options } = field.node
  const text = field.texts.filter((text) => !(kind.choices && text === NONE)).join('\n')
  if (!field.unbound) return text
  if (!text && kind.blankText) return kind.blankText(options)
  if ((kind.control && !kind.wrapsInput) || options.widget) return text
  return heldByInput(field.node.inputType, text)
}

const meaningOf = (field: FieldState, text: string): string => {
  const { decoded } = field
  if (decoded === null) return text.trim()
  if (typeof decoded !== 'object') return `${decoded}`
  // Either alone may leave something out: `write` may round, and a class may have no JSON.
  return JSON.stringify([write(field, decoded), decoded], (_, part) =>
    typeof part === 'bigint' ? `${part}` : part,
  )
}

/**
 * For several choices, a digest of each. For anything else one of the text, followed by one of
 * what the text means if that is spelled differently: `1.50` and `1.5` are the same number.
 */
export const digestsOf = (field: FieldState): string[] => {
  if (!field.shown || hasNoComparableText(field)) return []
  const { kind } = field.node
  if (kind.choices?.multiple) return field.chosen.map((option) => digest(optionKey(option)))
  if (kind.parts || kind.repeat) return [digest(JSON.stringify(field.children.map(digestsOf)))]
  const text = textOf(field)
  return [...new Set([text, meaningOf(field, text)])].map(digest)
}

/** Whether two single values have the same text or the same meaning. */
export const agree = (a: readonly string[], b: readonly string[]): boolean =>
  a[0] === b[0] || a.at(-1) === b.at(-1)
