// Finds the options that a cell names, by label or by value.
import { asUnlisted } from '../../fields/choice/unlisted.ts'
import {
  type Option,
  type OptionSource,
  optionKey,
  optionLabel,
} from '../../form/definition/options.ts'
import { Problem, problem } from '../../form/messages/translate.ts'
import { loadOptions } from '../../form/resolver/choices.ts'
import type { FieldState } from '../../form/resolver/field-state.ts'
import { searchable } from '../../utils/search-text.ts'

const PAGE_SIZE = 200
/** A search that finds more than this many pages is too vague to have been a label. */
const MAX_PAGES = 25
/** How many separators one label may hold, as in "Crosby, Stills, Nash". */
const MAX_SEPARATORS = 4
const SUGGESTIONS = 5

const fold = (text: string) => text.normalize().trim().replace(/\s+/g, ' ').toLowerCase()

const indexes = new WeakMap<readonly Option[], Map<string, Option[]>>()

const indexOf = (list: readonly Option[]): Map<string, Option[]> => {
  let index = indexes.get(list)
  if (index) return index
  index = new Map()
  for (const option of list) {
    for (const name of new Set([fold(optionKey(option)), fold(optionLabel(option))])) {
      const namesakes = index.get(name)
      if (namesakes) namesakes.push(option)
      else index.set(name, [option])
    }
  }
  indexes.set(list, index)
  return index
}

const searchLabel = async (source: OptionSource, label: string, { parents, c }: FieldState) => {
  const words = label.match(/[\p{L}\p{M}\p{N}]+/gu) ?? []
  const [longest = label] = words.toSorted((a, b) => b.length - a.length)
  const found: Option[] = []
  // A label made of several columns, such as "Lee, Ann", is found only by a word of it.
  for (const text of new Set([label, longest].map(searchable))) {
    for (let page = 0; page < MAX_PAGES; page++) {
      const query = { text, limit: PAGE_SIZE, offset: page * PAGE_SIZE }
      const options = await source.search(query, parents, c)
      found.push(...options.filter((option) => fold(optionLabel(option)) === fold(label)))
      if (options.length !== PAGE_SIZE) break
    }
    if (found.length > 0) break
  }
  return found
}

export const sourceOf = ({ options: { options } }: FieldState): OptionSource | undefined =>
  (options as OptionSource | undefined)?.search ? (options as OptionSource) : undefined

/** Options among which are all those that `text` could name. */
const candidates = async (field: FieldState, text: string): Promise<readonly Option[]> => {
  const source = sourceOf(field)
  if (!source) return (await field.node.kind.choices?.offer(field)) ?? []
  if (!field.parentsReady) return []
  const { parents, c, run } = field
  return run.once([source, 'named', text, Object.entries(parents)], async () => [
    ...(await source.find([text], parents, c)),
    ...(await searchLabel(source, text, field)),
  ])
}

/** A cell mostly names what is stored, and that needs no search. */
const storedAs = async (field: FieldState, text: string, stored: readonly string[]) => {
  if (!sourceOf(field)) return undefined
  const options = await loadOptions(field, stored)
  const option = options.find((option) => [optionKey(option), optionLabel(option)].includes(text))
  return option === undefined ? undefined : optionKey(option)
}

/** The key of the option that `text` names, if any. Of namesakes, one that is stored already wins. */
const keyFor = async (
  field: FieldState,
  text: string,
  stored: readonly string[],
): Promise<string | Problem | undefined> => {
  const unchanged = await storedAs(field, text, stored)
  if (unchanged !== undefined) return unchanged
  const named = indexOf(await candidates(field, text)).get(fold(text)) ?? []
  const exact = named.filter((option) => [optionKey(option), optionLabel(option)].includes(text))
  const fitting = exact.length > 0 ? exact : named
  const kept = fitting.map(optionKey).find((key) => stored.includes(key))
  if (kept !== undefined) return kept
  const enabled = fitting.filter((option) => typeof option !== 'object' || !option.disabled)
  const [key, rival] = new Set(enabled.map(optionKey))
  if (rival === undefined) return key
  const otherName = (option: Option) =>
    optionKey(option) === text ? optionLabel(option) : optionKey(option)
  const values = enabled.slice(0, SUGGESTIONS).map(otherName).join(', ')
  return problem('cellAmbiguous', { text, values })
}

/** A list that is stored as JSON is exported as JSON. */
const withoutJson = (cell: string): string => {
  try {
    return cell.startsWith('[') ? (JSON.parse(cell) as unknown[]).join('\n') : cell
  } catch {
    return cell
  }
}

const SEPARATOR = /[,;|\n，、،]/

/** Each piece keeps its separator, which may turn out to be part of a label. */
const piecesOf = (cell: string) => withoutJson(cell).split(new RegExp(`(?<=${SEPARATOR.source})`))

const joined = (pieces: readonly string[]): string => {
  const text = pieces.join('')
  return (SEPARATOR.test(text.slice(-1)) ? text.slice(0, -1) : text).trim()
}

/** What a page would send for the options that a cell names. `stored` are the record's keys. */
export const readChoices = async (
  field: FieldState,
  cell: string,
  stored: readonly string[],
): Promise<string[] | Problem> => {
  const unknown = (text: string) =>
    field.options.unlisted ? asUnlisted(text) : problem('cellUnknown', { text })

  /** The option that the fewest pieces from `start` on name, and how many pieces that took. */
  const readFrom = async (pieces: string[], start: number) => {
    const most = Math.min(pieces.length - start, MAX_SEPARATORS + 1)
    for (let count = 1; count <= most; count++) {
      const key = await keyFor(field, joined(pieces.slice(start, start + count)), stored)
      if (key !== undefined) return { key, count }
    }
    return { key: unknown(joined(pieces.slice(start, start + 1))), count: 1 }
  }

  const whole = await keyFor(field, cell, stored)
  if (whole !== undefined || !field.node.kind.choices?.multiple) {
    const key = whole ?? unknown(cell)
    return key instanceof Problem ? key : [key]
  }
  const pieces = piecesOf(cell).filter((piece) => joined([piece]) !== '')
  const keys: string[] = []
  for (let start = 0; start < pieces.length; ) {
    const { key, count } = await readFrom(pieces, start)
    if (key instanceof Problem) return key
    keys.push(key)
    start += count
  }
  return keys
}
