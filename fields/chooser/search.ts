// What a chooser's search box holds, and what that finds.
import type { Option, OptionSource } from '../../form/definition/options.ts'
import type { FieldState } from '../../form/resolver/field-state.ts'
import { textAt } from '../../form/resolver/input.ts'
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

/** At least the first `limit` matches. Rows that ask a source the same thing share its answer. */
export const search = (
  field: Chooser,
  text: string,
  limit: number,
): MaybePromise<readonly Option[]> => {
  const { options, parents, run, c } = field
  const source = options.options
  if (field.node.readOnly) return []
  if (!isSource(source)) {
    return searchList(field.offered, text).filter((option) => option !== field.retired?.option)
  }
  if (!field.parentsReady) return []
  // A query builder would run again for each field that awaits it.
  return run.once([source, text, limit, Object.entries(parents)], async () =>
    source.search({ text, limit, offset: 0 }, parents, c),
  )
}
