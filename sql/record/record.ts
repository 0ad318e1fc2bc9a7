import type { Context } from 'hono'
import { watched } from '../../form/records/refusals.ts'
import type { Row } from '../table.ts'
import { listingOf } from './listing.ts'
import { loadRecord, type UntypedRecord } from './load.ts'
import { removeRecord } from './remove.ts'
import { saveRecord } from './save.ts'
import type { SqlRecord } from './types.ts'
import { checkUnique } from './unique.ts'

type Editing = (c: Context) => Promise<string | undefined>
type AnyRecord = SqlRecord<Row, unknown, Row, Row, never, unknown>

/** `nameOf` gives the author's name for whatever stands for a column in the adapter's library. */
export const recordOf = (
  config: UntypedRecord,
  nameOf: (column: unknown) => string = String,
): AnyRecord => {
  const asConfigured: Editing = async (c) => (await config.editing?.(c))?.toString()
  // A form's checks are made before any key is known, so they ask which row the request loaded.
  const loadedIn = new WeakMap<Context, Editing>()

  const boundTo = (editing: Editing): AnyRecord => ({
    key: config.key,
    '~listing': (rows) => listingOf(config, rows),
    at: (key) => boundTo(async () => key?.toString()),
    async load(c) {
      loadedIn.set(c, editing)
      return loadRecord(config, await editing(c), c)
    },
    save: (data, c) =>
      watched(
        c,
        editing(c).then((key) => saveRecord(config, key, data as Row, c)),
      ),
    remove: (c) =>
      watched(
        c,
        editing(c).then((key) => removeRecord(config, key, c)),
      ),
    unique(column, options = {}) {
      const links = Object.entries(options.by ?? {}).map(([parent, to]) => [parent, nameOf(to)])
      const rule = { ...options, column: nameOf(column), by: Object.fromEntries(links) }
      const check = async (value: unknown, parents: object, c: Context) => {
        const own = editing === asConfigured ? (loadedIn.get(c) ?? editing) : editing
        return checkUnique(config, rule, { value, parents, own: await own(c) }, c)
      }
      // By this an import knows to look for repeats within its own file.
      const { ignoreCase, by } = rule
      return Object.assign(check, { '~unique': { ignoreCase, by: Object.keys(by) } })
    },
  })
  return boundTo(asConfigured)
}
