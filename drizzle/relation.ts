// A table, view or query as a source of rows, whose columns go by their keys.
import { Column, getTableName, is, SQL, Subquery, sql, Table } from 'drizzle-orm'
import type { Context } from 'hono'
import { Problem } from '../form/messages/translate.ts'
import type { Origin } from '../sql/query/query.ts'
import { native } from '../sql/query/sql.ts'
import type { UntypedRelation } from '../sql/read/relation.ts'
import type { Scope } from '../sql/scope.ts'
import type { Row } from '../sql/table.ts'
import { codecOf, exactNumber } from './codecs.ts'
import { connect } from './connection.ts'
import type { Database, Db } from './database.ts'
import { idOf, keyOf } from './schema.ts'

/** A table, a view or a select query. */
export type Readable = { $inferSelect: object } | { _: { result: readonly object[] } }

export type RowOf<From> = [From] extends [never]
  ? Row // TypeScript checks the column names once before it has looked at the query.
  : From extends { $inferSelect: infer Shape }
    ? Shape
    : From extends { _: { result: readonly (infer Shape)[] } }
      ? Shape
      : never

/** A column itself, or its key in the rows. */
export type ColumnOf<From> = Column | (keyof RowOf<From> & string)

export type ValueIn<From, Named> = Named extends Column
  ? Named['_']['data'] | (Named['_']['notNull'] extends true ? never : null)
  : RowOf<From>[Named & keyof RowOf<From>]

/** The query is returned as it is: awaiting it would run it. */
export type FromOption<Instance, From, Parents> =
  From | ((db: Instance, parents: Parents, c: Context) => From)

/** Which rows a request may see. */
export interface Limits<From, By extends string> {
  /** The column that each parent filters, such as `{ country: regions.country }`. */
  by?: Readonly<Record<By, ColumnOf<From>>>
  /** Limits every query by the request, such as `(c) => ({ tenantId: c.get('tenant') })`. */
  scope?: Scope<RowOf<From>>
}

export interface AnyRelation extends Limits<never, string> {
  from: FromOption<Db, Readable, object>
}

interface Query {
  _: { selectedFields: Record<string, unknown> }
  getSQL(): SQL
}

const queryOf = (db: Db, from: object): Query => {
  if (from instanceof Promise) {
    // Its failure would otherwise be unhandled, and end the process.
    from.catch(() => {})
    throw new TypeError('`from` must give its query without `async`, which would run it')
  }
  return ('toSQL' in from ? from : db.select().from(from)) as unknown as Query
}

type Selected = Column | SQL | SQL.Aliased | Subquery

const fieldsIn = (query: Query): Map<string, Selected> =>
  new Map(
    Object.entries(query._.selectedFields).map(([key, field]) => {
      if (is(field, Column) || is(field, SQL) || is(field, SQL.Aliased) || is(field, Subquery))
        return [key, field]
      throw new Error(
        `"${key}" is not one column. Name each in the query: select({ id: …, name: … })`,
      )
    }),
  )

/** Drizzle gives columns no aliases, so two tables' `name` would clash in a subquery. This names them. */
const originOf = (query: Query): Origin => {
  const columns = [...fieldsIn(query).keys()]
  const names = sql.join(
    columns.map((key) => sql.identifier(key)),
    sql`, `,
  )
  return {
    query: native(sql`(with hfrows (${names}) as (${query.getSQL()}) select * from hfrows)`),
    columns,
  }
}

const decode = (field: Selected | undefined, value: unknown): unknown => {
  if (field === undefined || value === null) return value
  if (is(field, Subquery)) return decode(field._.sql, value)
  if (is(field, SQL.Aliased)) return decode(field.sql, value)
  // What `mapWith` has set.
  const decoder: Pick<Column, 'mapFromDriverValue'> = is(field, Column)
    ? field
    : Object(field).decoder
  const decoded = decoder.mapFromDriverValue(value)
  const isRounded =
    typeof value === 'string' && Number.isInteger(decoded) && !Number.isSafeInteger(decoded)
  return isRounded && is(field, Column) && field.dataType === 'number'
    ? exactNumber(value)
    : decoded
}

const encode = (field: Selected, value: unknown): unknown => {
  const codec = is(field, Column) ? codecOf(field) : undefined
  const stored = codec?.store ? codec.store(value, {}) : value
  if (stored instanceof Problem) throw new TypeError(`"${value}" is not a date or a time`)
  return stored instanceof Date ? stored.toISOString() : stored
}

const isSame = (a: unknown, b: Column) =>
  is(a, Column) && a.name === b.name && getTableName(a.table) === getTableName(b.table)

/** Turns the columns that a config names into keys, and checks them against each request's query. */
export const relationOf = (database: Database, { from, by = {}, scope }: AnyRelation) => {
  const named = new Map<Column, string>()
  const keyFor = (column: Column | string): string => {
    if (typeof column === 'string') return column
    const selected =
      typeof from === 'object' && 'toSQL' in from ? fieldsIn(from as unknown as Query) : []
    const key = [...selected].find(([, field]) => isSame(field, column))?.[0] ?? keyOf(column)
    named.set(column, key)
    return key
  }
  const relation: UntypedRelation = {
    table: is(from, Table) ? idOf(from) : undefined,
    by: Object.fromEntries(Object.entries(by).map(([parent, column]) => [parent, keyFor(column)])),
    scope,
    async open(parents, c) {
      const db = await connect(database, [], c)
      const instance = db.instance as Db
      const query = queryOf(
        instance,
        typeof from === 'function' ? from(instance, parents, c) : from,
      )
      const fields = fieldsIn(query)
      for (const [column, key] of named) {
        if (isSame(fields.get(key), column)) continue
        throw new Error(
          `The rows do not have ${getTableName(column.table)}.${key} as "${key}". Select it, or give the key that it has`,
        )
      }
      const fieldFor = (key: string) => {
        const field = fields.get(key)
        if (!field)
          throw new Error(`"${key}" is not one of the columns ${[...fields.keys()].join(', ')}`)
        return field
      }
      return {
        db,
        from: originOf(query),
        store: (key, value) => encode(fieldFor(key), value),
        load: (row) =>
          Object.fromEntries(
            Object.entries(row).map(([key, value]) => [key, decode(fields.get(key), value)]),
          ),
      }
    },
  }
  return { relation, keyFor }
}
