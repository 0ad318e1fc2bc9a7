import type { Context } from 'hono'
import type { Selectable } from 'kysely'
import { type MaybePromise, toArray } from '../form/maybe.ts'
import type { Step } from './atomic.ts'
import { allOf, type Db, equals, isIn, type Row } from './dialect.ts'
import { type Column, matching, type Scope, scopeOf, type Table } from './relation.ts'
import { toColumns, withIsoDates } from './values.ts'

type ChildOf<Name, Shape> = {
  table: Name
  /** The column that points to the record. */
  parent: Column<Shape>
  /** A column that keeps the order, counted from 0. */
  position?: Column<Shape>
  /** Further columns that every child has: only such rows are read, and new ones get them. */
  scope?: Scope<Shape>
} & (
  | {
      /** For `field.rows`: the primary key, which each row carries in a `field.primaryKey`. */
      key: Column<Shape>
      /** Makes a key where the database does not, such as `() => crypto.randomUUID()`. */
      newKey?: (c: Context) => MaybePromise<string | number>
      value?: never
    }
  | {
      /** For a list of plain values, such as checkboxes over a link table: their column. */
      value: Column<Shape>
      key?: never
      newKey?: never
    }
)

/** A table whose rows belong to a record. */
export type ChildConfig<DB> = { [T in Table<DB>]: ChildOf<T, Selectable<DB[T]>> }[Table<DB>]

export type Child = ChildOf<string, Row>

/** The column by which a submitted child is recognised. */
const identity = (child: Child) => (child.key ?? child.value) as string

const belonging = async (child: Child, parentKey: unknown, c: Context): Promise<Row> => ({
  ...(await scopeOf(child.scope, c)),
  [child.parent]: parentKey,
})

export const loadChildren = async (db: Db, child: Child, parentKey: unknown, c: Context) => {
  const query = db
    .selectFrom(child.table)
    .selectAll()
    .where(allOf(matching(await belonging(child, parentKey, c))))
    .$if(child.position !== undefined, (rows) => rows.orderBy(child.position as string))
    .orderBy(identity(child))
  const rows = await withIsoDates({ db, query }, await query.execute())
  return child.value === undefined ? rows : rows.map((row) => row[child.value])
}

/** The record that the children are saved under. */
export interface Owner {
  /** `undefined` while the record is new. */
  storedKey: unknown
  /** Its key, or SQL for it, once the first step has run. */
  key: (first: Parameters<Step['query']>[0]) => unknown
}

/**
 * The steps that make the stored children equal to `submitted`, or the index of a row whose key is
 * not this record's to use.
 */
export const planChildren = async (
  db: Db,
  child: Child,
  submitted: unknown,
  owner: Owner,
  c: Context,
): Promise<Step[] | { foreign: number }> => {
  const { table, position } = child
  const id = identity(child)
  const fixed = await belonging(child, owner.storedKey, c)
  const owned = allOf(matching(fixed))
  const stored: unknown[] =
    owner.storedKey === undefined
      ? []
      : toArray(await loadChildren(db, child, owner.storedKey, c)).map((row) =>
          child.key ? (row as Row)[id] : row,
        )
  // Keys are matched here, so that one from the request never reaches SQL.
  const unclaimed = new Map(stored.map((key) => [String(key), key]))
  const rows = child.key
    ? (toArray(submitted) as Row[])
    : [...new Set(toArray(submitted))].map((value) => ({ [id]: value }))

  const updates: Step[] = []
  const inserts: Step[] = []
  for (const [index, { [id]: sent, ...rest }] of rows.entries()) {
    const values = { ...rest, ...(position && { [position]: index }) }
    const key = sent == null ? undefined : unclaimed.get(String(sent))
    if (key !== undefined) {
      unclaimed.delete(String(sent))
      if (!child.key && !position) continue
      const query = db
        .updateTable(table)
        .set(toColumns(db, table, { ...values, ...fixed }))
        .where(allOf([owned, equals(id, key)]))
      updates.push({ query: () => query, mustMatch: true })
    } else if (child.key && sent != null) {
      return { foreign: index }
    } else {
      const chosen = sent ?? (await child.newKey?.(c))
      const columns = toColumns(db, table, { ...values, ...fixed, [id]: chosen })
      inserts.push({
        query: (first) =>
          db.insertInto(table).values({ ...columns, [child.parent]: owner.key(first) }),
      })
    }
  }

  // Removals go first, so that a new row may reuse a removed one's unique value.
  const removal = () =>
    db.deleteFrom(table).where(allOf([owned, isIn(db, id, [...unclaimed.values()])]))
  return [...(unclaimed.size > 0 ? [{ query: removal }] : []), ...updates, ...inserts]
}
