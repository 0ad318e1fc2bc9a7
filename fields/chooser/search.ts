// What a chooser's search box holds, and what that finds.
import type { Option, OptionSource } from '../../form/definition/options.ts'
import type { FieldState } from '../../form/resolver/field-state.ts'
import { textAt } from '../../form/resolver/input.ts'
import { loadList } from '../../form/resolver/lists.ts'
import type { MaybePromise } from '../../utils/async.ts'
import { searchable } from '../../utils/search-text.ts'
import { searchList } from './search-list.ts'

export interface ChooserOptions {
  /** How many matches to show, 10 by default. */
  limit?: number
  /** Shows the first options before anything is typed. */
  suggest?: boolean
}

export type Chooser = FieldState<ChooserOptions>

export const limitOf = ({ options }: Chooser): number => options.limit ?? 10

/** `_search` is what the search box holds, and `_shown` the search whose matches are on the page. */
export const searchOf = ({ input, unbound }: Chooser, key = '_search'): string =>
  unbound ? '' : searchable(textAt(input, key))

export const isUnanswered = (field: Chooser): boolean => {
  const text = searchOf(field)
  return text.trim() !== '' && text !== searchOf(field, '_shown')
}

export const isSource = (options: unknown): options is OptionSource =>
  typeof (options as OptionSource | undefined)?.search === 'function'

/** Going through a list holds nothing, but takes as long as drawing this much for each option. */
const SEARCH_SIZE = 4

/** At least the first `limit` matches. Rows that ask the same thing share the answer. */
export const search = (
  field: Chooser,
  text: string,
  limit: number,
): MaybePromise<readonly Option[]> => {
  const { options, parents, offered, run, c } = field
  const source = options.options
  if (field.node.readOnly) return []
  const question = [text, limit, Object.entries(parents)]
  if (isSource(source)) {
    // A query builder would run again for each field that awaits it.
    const ask = async () => source.search({ text, limit, offset: 0 }, parents, c)
    return field.parentsReady ? loadList(field, [source, ...question], ask) : []
  }
  const { retired } = field
  return run.once([field.node, ...question], () => {
    if (text && field.node.repeated) run.budget.spend(offered.length * SEARCH_SIZE)
    return searchList(retired?.option === offered[0] ? offered.slice(1) : offered, text, limit)
  })
}
