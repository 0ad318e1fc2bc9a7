import { raw } from 'hono/html'
import { defineInternalKind } from '../form/definition/internal-kind.ts'
import { problem } from '../form/messages/translate.ts'
import type { FieldState } from '../form/resolver/field-state.ts'
import { storedValue } from '../form/resolver/initialise.ts'
import { digest } from '../utils/digest.ts'
import { type AllowList, richText } from './allow.ts'
import { droppedMarkup } from './dropped.ts'
import { htmlMessages } from './messages.ts'
import { htmlCleaner } from './sanitize.ts'

export interface HtmlAreaOptions {
  /** The tags and attributes to keep, `richText` by default. */
  allow?: AllowList
  /** Counts the cleaned markup, which is what gets stored. */
  maxLength?: number
  rows?: number
  placeholder?: string
}

/** What editors leave behind when they are emptied, such as `<p><br></p>`. */
const showsNothing = (html: string) =>
  !/<(img|video|audio)\b/.test(html) && !html.replace(/<[^>]*>/g, '').trim()

/** Stored markup need not have come through this field, and a change to the text would clean it away. */
const warnOfLoss = (field: FieldState<HtmlAreaOptions>) => {
  const { text, unbound, options } = field
  const stored = storedValue(field)
  if (unbound || typeof stored !== 'string' || digest(stored) === digest(text)) return undefined
  const clean = htmlCleaner(options.allow ?? richText)
  const atRisk = droppedMarkup(stored, clean)
  const lost =
    atRisk.length > 0 ? droppedMarkup(text, clean).filter((name) => atRisk.includes(name)) : []
  return lost.length > 0 ? problem('htmlDropped', { markup: lost.join(', ') }) : undefined
}

/**
 * A textarea for HTML. The value is sanitised markup with every tag closed, safe to put in a page.
 *
 * @example
 * defineForm('post', { body: htmlArea({ required: true, allow: ['p', 'b', 'i'] }) })
 */
export const htmlArea = defineInternalKind<string, HtmlAreaOptions>({
  name: 'htmlArea',
  part: 'textarea',
  cacheable: true,
  verify: ({ allow = richText }) => void htmlCleaner(allow),
  read: (text, { options: { allow = richText, maxLength = Infinity } }) => {
    const html = htmlCleaner(allow)(text)
    if (html === undefined) return problem('htmlComplex')
    if (html.length > maxLength) return problem('maxLength', { count: maxLength })
    return showsNothing(html) ? null : html
  },
  messages: htmlMessages,
  warn: warnOfLoss,
  attrs: ({ rows = 8, placeholder }) => ({ rows, placeholder }),
  control: ({ attrs, text, options }) => (
    // A schema's limit is on the cleaned markup, and as `maxlength` would cut what is pasted.
    <textarea {...attrs} maxlength={Number(options.attrs?.maxlength) || undefined}>
      {/* Parsers drop the first line break, so this one protects a text that starts with its own. */}
      {`\n${text}`}
    </textarea>
  ),
  // Cleaned again, since a stored value need not have come through this field.
  show: ({ value, options: { allow = richText } }) => {
    const html = htmlCleaner(allow)(String(value ?? ''))
    return html === undefined ? String(value) : raw(html)
  },
})
