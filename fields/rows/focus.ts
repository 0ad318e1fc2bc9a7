// Where the focus goes when a row's button has been pressed with scripts off.
import type { FieldState } from '../../form/resolver/field-state.ts'
import { countsOf } from './keys.ts'
import { removedIn } from './removed.tsx'

/** One of a row's buttons, or its first control. */
export type Focus = 'up' | 'down' | 'remove' | 'control'

export const focusIn = (row: FieldState): Focus | undefined => {
  const { action, newRow } = row.run
  if (!action) return undefined
  const rows = row.container as FieldState
  const count = rows.children.length
  if (action.name === row.name) {
    if (action.verb === 'up') return row.position === 1 ? 'down' : 'up'
    if (action.verb === 'down') return row.position === count ? 'up' : 'down'
    return 'control'
  }
  if (newRow === row.key) return 'control'
  const removal = removedIn(rows).find((removed) => removed.row.name === action.name)
  if (!removal || row !== (removal.next ?? rows.children.at(-1))) return undefined
  return count > countsOf(rows.options).min ? 'remove' : 'control'
}

/** Values are escaped, so these characters can only be those of a tag. */
const CONTROL = /<(?:input|select|textarea)\b[^>]*>/g

const takesFocus = (tag: string) =>
  !tag.includes(' type="hidden"') &&
  !/\s(disabled|readonly|hidden)\b/.test(tag.replace(/"[^"]*"/g, ''))

/** Works on finished markup, so that it also serves for a control that an author draws. */
export const withAutofocus = (html: string): string => {
  const first = [...html.matchAll(CONTROL)].find(([tag]) => takesFocus(tag))
  if (!first) return html
  const at = first.index + first[0].search(/[\s/>]/)
  return `${html.slice(0, at)} autofocus${html.slice(at)}`
}
