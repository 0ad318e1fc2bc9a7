// A row is named by what its cells show, never by the values behind them, which a `cell` may mask.
import type { Child } from 'hono/jsx'
import { element } from '../../markup/html.tsx'
import { own } from '../../utils/collections.ts'
import type { ShownColumn } from './columns.ts'
import { type AnyRow, keyOf } from './source.ts'

const markupOf = async (cell: Child): Promise<string> => {
  try {
    return `${await element(cell).toString()}`
  } catch {
    // A component that needs the page's context cannot be drawn apart. Other faults show in the page.
    return ''
  }
}

/** Those that Hono writes. */
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', '#39': "'" }

export const textOf = async (cell: Child): Promise<string> => {
  if (typeof cell === 'string') return cell
  return (await markupOf(cell))
    .replace(/<[^<>]*>/g, '')
    .replace(/&(#?\w+);/g, (entity, name: string) => own(ENTITIES, name) ?? entity)
    .trim()
}

/** Whether it has a link or a control of its own, and so cannot stand inside a link. */
export const isInteractive = async (cell: Child): Promise<boolean> =>
  typeof cell === 'object' && /<(a|button|input|select|textarea)[\s>]/.test(await markupOf(cell))

type Keyed = { key: string }

export const shownKey = async (source: Keyed, columns: readonly ShownColumn[], row: AnyRow) => {
  const column = columns.find(({ name }) => name === source.key)
  return column ? (await textOf(await column.draw(row))) || '…' : keyOf(source, row)
}

/** The text of the first column, or else the key. */
export const rowName = async (source: Keyed, columns: readonly ShownColumn[], row: AnyRow) =>
  (await textOf(await columns[0]?.draw(row))) || shownKey(source, columns, row)
