// An edit page that could only be answered with 413 is the author's to mend, before anybody types in it.
import type { SendLimits } from './limits.ts'

const CONTROL = /<(?:input|select)\b([^>]*)>|<textarea\b([^>]*)>([^<]*)/g

const isSent = (attrs: string): boolean => {
  if (!/disabled|checkbox|radio/.test(attrs)) return true
  const names = attrs.replace(/="[^"]*"/g, '').split(/[ /]/)
  const isTick = / type="(checkbox|radio)"/.test(attrs)
  return !names.includes('disabled') && (!isTick || names.includes('checked'))
}

/** The fewest characters of markup for one row, entry or byte. Percent-encoding makes up to nine bytes of one. */
const LEAST_MARKUP = { rows: 100, entries: 20, bytes: 1 / 9 }
const COUNTS = ['rows', 'entries', 'bytes'] as const

/** With the `=` or `&` that goes with it. */
const sizeOf = (text = ''): number => {
  if (!/[^\w .-]/.test(text)) return text.length + 1
  const sent = text.replace(/&#?\w+;/g, '&').replaceAll('\n', '\r\n')
  return `${new URLSearchParams([['', sent]])}`.length
}

/** What a browser would send of this markup if nothing in it were changed. */
const measure = (html: string) => {
  const sent = { rows: 0, entries: 0, bytes: 0 }
  for (const [, input, textarea = '', text] of html.matchAll(CONTROL)) {
    const attrs = input ?? textarea
    const name = / name="([^"]*)"/.exec(attrs)?.[1]
    const value = text ?? / value="([^"]*)"/.exec(attrs)?.[1]
    if (!name || !isSent(attrs)) continue
    if (name.endsWith('._row')) sent.rows++
    sent.entries++
    sent.bytes += sizeOf(name) + sizeOf(value)
  }
  return sent
}

/** Throws if a form with this markup could not be sent back within the limits. */
export const checkSavable = (id: string, html: string, limits: SendLimits): void => {
  if (COUNTS.every((key) => html.length <= limits[key] * LEAST_MARKUP[key])) return
  const sent = measure(html)
  const over = COUNTS.filter((key) => sent[key] > limits[key])
  if (over.length === 0) return
  const needed = over.map((key) => `${sent[key]} ${key} (limits.${key} is ${limits[key]})`)
  throw new Error(
    `Form "${id}": this record could not be saved, since its page sends ${needed.join(' and ')}. Raise the limit, or edit fewer rows on one page`,
  )
}
