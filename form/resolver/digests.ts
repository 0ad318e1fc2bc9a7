// Short stand-ins for what a field holds, by which a post tells whether it is still as drawn.

import { digest } from '../../utils/digest.ts'
import { printOf } from '../../utils/same.ts'
import { slot } from '../../utils/slot.ts'
import type { Option } from '../definition/options.ts'
import { NONE, optionKey } from '../definition/options.ts'
import type { Node } from '../definition/plan.ts'
import type { FieldState } from './field-state.ts'
import { write } from './initialise.ts'
import { heldByInput } from './input-types.ts'
import { HIDDEN, seenOnPage } from './page.ts'

export const optionDigest = (option: Option): string => digest(optionKey(option))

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
  // A time is typed without its zone's offset.
  if (field.options.timeZone && typeof decoded === 'string')
    return decoded.replace(/(?<=T.*)[-+][\d:]+$/, '')
  if (typeof decoded !== 'object') return `${decoded}`
  // Either alone may leave something out: `write` may round, and a class may have no JSON.
  return printOf([write(field, decoded), decoded])
}

/**
 * For several choices, a digest of each. For anything else one of the text, followed by one of
 * what the text means if that is spelled differently: `1.50` and `1.5` are the same number.
 */
export const digestsOf = (field: FieldState): string[] => {
  if (!field.shown || hasNoComparableText(field)) return []
  const { kind } = field.node
  if (kind.choices?.multiple) return field.chosen.map(optionDigest)
  if (kind.parts || kind.repeat) return [digest(JSON.stringify(field.children.map(digestsOf)))]
  const text = textOf(field)
  const meaning = meaningOf(field, text)
  // In another locale the same text may be another number.
  if (field.locale !== field.run.pageLocale)
    return [digest(`${field.locale} ${text}`), digest(meaning)]
  return meaning === text ? [digest(text)] : [digest(text), digest(meaning)]
}

/** Whether two sets of a field's digests stand for the same ticks, text or meaning. */
export const agree = ({ node }: FieldState, a: readonly string[], b: readonly string[]): boolean =>
  node.kind.choices?.multiple
    ? `${a.toSorted()}` === `${b.toSorted()}`
    : a[0] === b[0] || a.at(-1) === b.at(-1)

const digested = slot<FieldState, Pick<FieldState, 'texts' | 'decoded'> & { digests: string[] }>()

/** A long text is gone through once, however many rows follow it. */
const digestsOfParent = (parent: FieldState): string[] => {
  const { texts, decoded } = parent
  const known = digested.get(parent)
  if (known?.texts === texts && known.decoded === decoded) return known.digests
  const digests = digestsOf(parent)
  if (parent.shown && decoded !== null) digested.set(parent, { texts, decoded, digests })
  return digests
}

/** Of all that a field follows. */
export const parentsDigest = (field: FieldState): string =>
  digest(
    JSON.stringify(
      field.node.ancestors.map((node) => {
        const digests = digestsOfParent(field.relative(node))
        return node.kind.choices?.multiple ? digests : digests.at(-1)
      }),
    ),
  )

/** Of what a read-only field shows, once it is loaded. A `format` may show less than the value. */
export const shownDigest = ({ loaded, value }: FieldState): string =>
  digest(typeof loaded === 'string' ? loaded : printOf(value))

/** The person sees its value, which the server works out anew for the submit. */
export const showsServerValue = ({ kind, readOnly, options }: Node): boolean =>
  readOnly &&
  kind.frame !== 'none' &&
  (kind.computed === true || (typeof options.default === 'function' && options.storeAs !== false))

/** What a field that is being drawn carries in `_seen`. */
export const seenOf = (field: FieldState): string | undefined => {
  if (field.options.whenEmpty === 'hide') return field.offered.length === 0 ? HIDDEN : field.seen
  return field.seen ?? (showsServerValue(field.node) ? shownDigest(field) : seenOnPage(field))
}
