// Turns a cell into what a browser would have sent for its field.
import { readDate } from '../../fields/date/read-date.ts'
import { readDateTime, readTime } from '../../fields/date/read-time.ts'
import { Problem, problem } from '../../form/messages/translate.ts'
import type { FieldState } from '../../form/resolver/field-state.ts'
import { storedValue, write } from '../../form/resolver/initialise.ts'
import { readChoices } from './choices.ts'
import { holdsDate, holdsDateAndTime, type Notation, yearFirst } from './notation.ts'

const YES = /^(1|y|yes|t|true|on|x|✓|✔)$/
const NO = /^(0|n|no|f|false|off)$/

const isYesOrNo = ({ node }: FieldState) =>
  ['checkbox', 'boolean', 'yesNo'].includes(node.kind.name)

const readYesOrNo = ({ say }: FieldState, text: string): string[] | Problem => {
  const [yes, no] = [say('yes'), say('no')]
  const word = text.toLowerCase()
  if (word === yes.toLowerCase()) return ['true']
  if (word === no.toLowerCase() || NO.test(word)) return ['false']
  return YES.test(word) ? ['true'] : problem('cellYesNo', { yes, no, text })
}

export const send = ({ input }: FieldState, texts: readonly string[]): void => {
  if (input) input.entries = [...texts]
}

const readMenus = ({ options, locale }: FieldState, text: string): string | Problem => {
  if (options.menus === 'time') return readTime(text, locale)
  if (options.menus === 'dateTime') return readDateTime(text, locale)
  return readDate(options.menus === 'month' ? text.replace(/^\d{4}-\d\d$/, '$&-01') : text, locale)
}

const fillMenus = (field: FieldState, text: string): Problem | undefined => {
  const iso = readMenus(field, text)
  if (iso instanceof Problem) return iso
  const parts = field.node.kind.split?.(iso, field) ?? {}
  for (const key of field.node.parts.keys()) {
    const menu = field.child(key)
    send(menu, write(menu, parts[key]))
  }
}

const MIDNIGHT = /[T ](?:0?0:00(?::00(?:\.0+)?)?Z?|12:00(?::00)?\s?AM)$/i

/** Databases and spreadsheets write a day with a time of midnight, and a midnight as only its day. */
const dateText = ({ node }: FieldState, cell: string, order: Notation['dateOrder']): string => {
  const text = yearFirst(cell, order)
  if (holdsDateAndTime(node)) return text.replace(/^\d{4}-\d\d-\d\d$/, '$& 00:00')
  return text.replace(MIDNIGHT, '')
}

/** PostgreSQL writes an interval as `2 mons 3 days 04:05:06`, which nobody types. */
const durationText = (cell: string): string =>
  cell
    .replace(/ mons?\b/, ' months')
    .replace(/(?<=[a-z]) (\d+):(\d\d):(\d\d)$/, ' $1 h $2 min $3 s')

/** An export drops the fraction of a second, and a spreadsheet that saves it the seconds too. */
const withStoredSeconds = (field: FieldState, text: string): string => {
  const [stored] = write(field, storedValue(field))
  const typed = stored && readDateTime(text, field.locale)
  if (!stored || typeof typed !== 'string') return text
  const { length } = /:\d\d:\d\d/.test(text) ? '2004-02-26T13:05:09' : '2004-02-26T13:05'
  const clock = (iso: string) => `${iso}:00`.slice(0, length)
  return clock(typed) === clock(stored) ? stored : text
}

/** Gives an initialised field its input, or tells why the cell makes none. */
export const fill = async (
  field: FieldState,
  cell: string,
  { dateOrder }: Notation,
): Promise<Problem | undefined> => {
  const { node } = field
  const text = holdsDate(node) ? dateText(field, cell.trim(), dateOrder) : cell.trim()
  send(field, [])
  if (text === '') return
  if (node.kind.parts) return fillMenus(field, text)
  let texts: string[] | Problem = [holdsDate(node) ? text : cell]
  if (node.kind.name === 'duration') texts = [durationText(text)]
  else if (node.kind.name === 'dateTime') texts = [withStoredSeconds(field, text)]
  else if (isYesOrNo(field)) texts = readYesOrNo(field, text)
  // No database takes NUL in a search, and the resolver refuses it.
  else if (node.kind.choices && !text.includes('\0')) {
    texts = await readChoices(field, text, write(field, storedValue(field)))
  }
  if (texts instanceof Problem) return texts
  send(field, texts)
}
