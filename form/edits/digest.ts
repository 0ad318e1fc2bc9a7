// Short stand-ins for what a field holds, by which a post tells whether it is still as drawn.

import { optionKey } from '../definition/options.ts'
import { NONE } from '../resolver/choices.ts'
import type { FieldState } from '../resolver/field-state.ts'
import { write } from '../resolver/initialise.ts'
import { heldByInput } from '../resolver/input-types.ts'

const stir = (state: number, unit: number, factor: number): number => {
  const product = Math.imul(state ^ unit, factor)
  return product ^ (product >>> 15)
}

/**
 * 46 bits, in at most nine characters. It need not resist forgery: a false digest can only make
 * its sender's own change count, or not count.
 */
export const digest = (text: string): string => {
  // Browsers send any line break as CRLF, and half a surrogate pair as a replacement character.
  const sent = text.replace(/\r\n?/g, '\n').replace(/\p{Cs}/gu, '\uFFFD')
  let high = 0x243f6a88
  let low = sent.length
  for (let i = 0; i < sent.length; i++) {
    high = stir(high, sent.charCodeAt(i), 0x85ebca6b)
    low = stir(low, high, 0xc2b2ae35)
  }
  return ((high >>> 18) * 2 ** 32 + (low >>> 0)).toString(36)
}

/** The page has no text for it, or none that comes back. */
export const isUnseen = ({ node: { kind, readOnly } }: FieldState): boolean =>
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
  if (!field.shown || isUnseen(field)) return []
  const { kind } = field.node
  if (kind.choices?.multiple) return field.chosen.map((option) => digest(optionKey(option)))
  if (kind.parts || kind.repeat) return [digest(JSON.stringify(field.children.map(digestsOf)))]
  const text = textOf(field)
  return [...new Set([text, meaningOf(field, text)])].map(digest)
}

/** Whether two single values have the same text or the same meaning. */
export const agree = (a: readonly string[], b: readonly string[]): boolean =>
  a[0] === b[0] || a.at(-1) === b.at(-1)
