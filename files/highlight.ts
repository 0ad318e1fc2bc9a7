import { hljs, isLanguage } from './languages.ts'
import { LINE_END } from './lines.ts'

// Some grammars take quadratic time, so what is far beyond ordinary code stays plain.
export const MAX_HIGHLIGHTED = 100_000
const MAX_STRETCH = 1000

/** No line, and no run of white space, is very long. */
const isOrdinary = (code: string) =>
  [...code.split(LINE_END), ...code.split(/\S+/)].every((part) => part.length <= MAX_STRETCH)

/** Escaped markup for `code`, unless its language is unknown or it is too long. */
export const highlight = (code: string, language: string): string | undefined =>
  isLanguage(language) && code.length <= MAX_HIGHLIGHTED && isOrdinary(code)
    ? hljs.highlight(code.replace(LINE_END, '\n'), { language, ignoreIllegals: true }).value
    : undefined

/** Cuts highlighted markup into lines, closing and reopening the spans that cross a line end. */
export const splitMarkup = (markup: string): string[] => {
  const open: string[] = []
  return markup.split('\n').map((line) => {
    const reopened = open.join('')
    for (const [tag] of line.matchAll(/<[^>]+>/g)) {
      if (tag === '</span>') open.pop()
      else open.push(tag)
    }
    return reopened + line + '</span>'.repeat(open.length)
  })
}
