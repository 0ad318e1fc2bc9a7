import type { Context } from 'hono'
import type { MaybePromise } from '../utils/async.ts'
import type { Row } from './table.ts'

/** Columns and the values they must have, such as `{ tenant_id: 7 }`. */
export type Scope<Shape> = (c: Context) => MaybePromise<Partial<NoInfer<Shape>>>

/** A `Map` or a `Date` would spread to no columns, and so pass for the `{}` that limits nothing. */
const isColumns = (given: unknown): given is Row =>
  Object.prototype.toString.call(given) === '[object Object]' &&
  (Object.keys(given as object).length > 0 ||
    [Object.prototype, null].includes(Object.getPrototypeOf(given)))

/** A missing tenant must fail, because leaving its filter out would show everyone's rows. */
export const scopeOf = async (scope: Scope<object> | undefined, c: Context): Promise<Row> => {
  if (scope === undefined) return {}
  const values = await scope(c)
  if (!isColumns(values)) {
    throw new Error('The scope must give an object of columns and values, or {} to allow every row')
  }
  for (const [column, value] of Object.entries(values)) {
    const isMissing = value === undefined || Number.isNaN(value) || value instanceof Promise
    if (isMissing) throw new Error(`The scope gave no value for "${column}"`)
  }
  return { ...values }
}
