// A draft is what the person did to a form. What they left alone is never in it, and comes from the
// page that the draft is laid over.
import { hashOf } from './hash.ts'
import { isInPositionalRow, type Owner } from './owner.ts'
import { PAGE_ID, STALE } from './page-names.ts'
import type { Typing } from './typing.ts'
import { isInternal, isRow, sameTexts, type Values } from './values.ts'

interface Change {
  name: string
  /** The name's new values. Of a set of ticks, only those that were added. */
  texts: string[]
  /** Hashes of the values that those replace. */
  replaced: string[]
  isTickSet: boolean
}

export interface Draft {
  owner: Owner | undefined
  pageId: string | undefined
  /** The locale that its numbers and dates are written in. */
  locale: string | undefined
  changes: Change[]
  /** Every row in order, if any was added or moved. A row that the page began with is a hash. */
  rows: string[]
  /** Hashes of the rows that were removed, and of the markers of fields that have since been revealed. */
  gone: string[]
  /** The names that came with a new row or a revealed field, and were left alone. */
  untouched: string[]
}

const LOCALE = '_locale'

const isMarker = (name: string) => isRow(name) || name.endsWith('._off')

/** Gives a test of whether a name lies in any of the rows among `markers`. */
const inRows = (markers: string[]) => {
  const rows = new Set(markers.filter(isRow))
  return (name: string) =>
    name.split('.').some((_, i, keys) => rows.has(`${keys.slice(0, i + 1).join('.')}._row`))
}

const without = (texts: string[], others: string[]) => {
  const unwanted = new Set(others)
  return texts.filter((text) => !unwanted.has(text))
}

const changeOf = (name: string, isTickSet: boolean, was: string[], now: string[]): Change => ({
  name,
  texts: isTickSet ? without(now, was) : now,
  replaced: (isTickSet ? without(was, now) : was).map(hashOf),
  isTickSet,
})

/** There is none if the form is as it began. */
export const draftOf = ({ owner, start, typed }: Typing, now: Values): Draft | undefined => {
  const names = [...now.keys()]
  const gone = [...start.keys()].filter((name) => isMarker(name) && !now.has(name))
  const isRemoved = inRows(gone)
  const changes = [...typed.keys()]
    .filter((name) => !isRemoved(name))
    .filter((name) => !start.has(name) || !sameTexts(start.get(name), now.get(name)))
    .map((name) => changeOf(name, !!typed.get(name), start.get(name) ?? [], now.get(name) ?? []))
  const rows = names.filter(isRow)
  const isReordered = `${rows}` !== `${without([...start.keys()].filter(isRow), gone)}`
  if (changes.length === 0 && !isReordered && !gone.some(isRow)) return undefined
  return {
    owner,
    pageId: now.get(PAGE_ID)?.[0],
    locale: now.get(LOCALE)?.[0],
    changes,
    rows: isReordered ? rows.map((row) => (start.has(row) ? hashOf(row) : row)) : [],
    gone: gone.map(hashOf),
    untouched: names.filter((name) => !start.has(name) && !typed.has(name) && !isInternal(name)),
  }
}

/** Once someone else has changed rows that have no keys, nothing shows which row is which. */
export const withoutPositions = (draft: Draft, page: Values): Draft => ({
  ...draft,
  changes: draft.changes.filter(({ name }) => !isInPositionalRow(name)),
  rows: [],
  gone: without(draft.gone, [...page.keys()].filter(isInPositionalRow).map(hashOf)),
  untouched: draft.untouched.filter((name) => !isInPositionalRow(name)),
})

/** The names in which someone else has changed what the person typed over. */
export const staleNames = ({ owner, changes }: Draft, page: Values): string[] =>
  changes.flatMap(({ name, texts, replaced, isTickSet }) => {
    const stored = page.get(name)
    if (!owner || !stored || isTickSet || isInternal(name)) return []
    return sameTexts(stored.map(hashOf), replaced) || sameTexts(stored, texts) ? [] : name
  })

/** What the form would send, had the person done all of the draft on this page. */
export const laidOver = (draft: Draft, page: Values): Values => {
  const names = [...page.keys()]
  const goneHashes = new Set(draft.gone)
  const gone = names.filter((name) => isMarker(name) && goneHashes.has(hashOf(name)))
  const isRemoved = inRows(gone)
  const values: Values = new Map()

  // The server takes the order of rows from their first mention.
  const rowsByHash = new Map(names.filter(isRow).map((row) => [hashOf(row), row]))
  for (const row of draft.rows.map((row) => rowsByHash.get(row) ?? row).filter(isRow)) {
    values.set(row, [''])
  }
  for (const name of without(names, gone)) {
    if (!isRemoved(name)) values.set(name, page.get(name) as string[])
  }

  // The server fills in a field that is marked as off the page, from the record or its default.
  const leaveToServer = (name: string) => {
    values.delete(name)
    values.set(`${name}._off`, [''])
  }
  draft.untouched.filter((name) => !page.has(name)).forEach(leaveToServer)
  if (draft.locale && !sameTexts([draft.locale], page.get(LOCALE))) {
    const typed = draft.changes.map(({ name }) => name)
    const others = without([...values.keys()], typed).filter((name) => !isInternal(name))
    others.forEach(leaveToServer)
    values.set(LOCALE, [draft.locale])
  }

  for (const { name, texts, replaced, isTickSet } of draft.changes) {
    const stored = isTickSet ? (page.get(name) ?? []) : []
    const kept = stored.filter((text) => !replaced.includes(hashOf(text)))
    values.set(name, [...without(kept, texts), ...texts])
  }
  for (const name of staleNames(draft, page)) values.set(`${name}.${STALE}`, [''])
  return values
}
