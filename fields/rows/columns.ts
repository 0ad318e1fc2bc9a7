// The columns of `layout: 'table'`. A width follows from the definition alone and never from what a
// row holds, which is why rows line up wherever and whenever they are drawn.
import type { Node } from '../../form/definition/plan.ts'

/** A column takes shares of the free room, or is so many characters wide. */
export type Width = { shares: number; chars?: undefined } | { shares?: undefined; chars: number }

/** The stylesheet has a rule for each of these, as a strict policy allows no `style`. */
const CHARS = [3, 4, 6, 8, 10, 12, 16, 20, 24, 30]
const LINE_REMS = [36, 44, 52, 60, 72]

const atLeast = (steps: readonly number[], wanted: number) =>
  steps.find((step) => step >= wanted) ?? Math.max(...steps)

/** A list of single values has one line a row in any case. */
export const isTable = ({ options, item }: Node): boolean =>
  options.layout === 'table' && item?.kind.parts !== undefined && !item.kind.join

/** It is drawn by its section, or inside another field's option. */
export const isDrawnByAnother = ({ section, options }: Node): boolean =>
  section !== undefined || options.insideOption !== undefined

/** Hidden inputs have none. */
export const hasColumn = (node: Node): boolean =>
  (node.kind.frame !== 'none' || node.kind.name === 'markup') && !isDrawnByAnother(node)

const usualShares = ({ kind, parts }: Node): number => {
  if (kind.parts) return Math.min(parts.size, 6)
  return kind.upload || kind.repeat || kind.frame === 'fieldset' ? 2 : 1
}

/** Controls that one share would cut off, with room for their buttons. */
const KIND_CHARS: Record<string, number> = {
  date: 16,
  time: 12,
  dateTime: 24,
  color: 16,
  password: 20,
  slider: 24,
}
/** A typed date may spell out its month, and have a button for the calendar. */
const TYPED_DATE_CHARS = 20

/** The characters that a control needs, if it has no use for more. */
const ownChars = ({ kind, options }: Node): number | undefined => {
  if (kind.frame === 'tick') return 1
  const size = kind.part === 'select' ? 0 : Number(options.attrs?.size)
  if (!size)
    return kind.name === 'date' && options.format ? TYPED_DATE_CHARS : KIND_CHARS[kind.name]
  return options.currency ? size + ' EUR'.length : size
}

export const widthOf = (node: Node, label: string): Width => {
  const chars = ownChars(node)
  const { span } = node.options
  if (span || !chars) return { shares: span ?? usualShares(node) }
  // A heading wraps only between words. It may use the control's padding, which is two characters.
  const longestWord = Math.max(...label.split(/\s/).map(({ length }) => length))
  return { chars: atLeast(CHARS, Math.max(chars, longestWord - 2)) }
}

/** The room in `rem` below which the rows are cards. */
export const lineWidth = (widths: readonly Width[], buttons: number): number => {
  const rems = widths.map(({ shares, chars }) => (shares ? shares * 5 : (chars ?? 0) * 0.6 + 2))
  return atLeast(
    LINE_REMS,
    rems.reduce((sum, rem) => sum + rem + 0.5, buttons * 2),
  )
}
