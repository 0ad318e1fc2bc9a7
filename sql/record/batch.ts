// D1 has no transactions, and those of a synchronous driver cannot wait. So a save reads first, and
// then sends one batch that fails unless what it read is still there.
import { failureOf, SKIPPED } from '../driver-errors.ts'
import type { List } from '../plan/list.ts'
import type { Layout } from '../plan/record.ts'
import type { Write } from '../plan/write.ts'
import type { Connection, Statement } from '../query/query.ts'
import { chain, raw, type Sql, sql, subquery } from '../query/sql.ts'
import { quoteName, type Table } from '../table.ts'
import type { Progress } from './atomic.ts'
import { belongingTo } from './children.ts'
import { isWanted } from './load.ts'
import { proofOf } from './proof.ts'
import {
  type Group,
  grouped,
  isRecordInsert,
  keyIn,
  recordInsertOf,
  statementOf,
} from './statements.ts'
import { nameOf } from './values.ts'

export type Batching = Connection & { batch: NonNullable<Connection['batch']> }

export const isBatching = (db: Connection): db is Batching => db.batch !== undefined

const joined = (parts: readonly Sql[]): Sql => chain(parts, "|| ',' ||", sql`''`)

/** `columns` are as the database spells them. */
const contentsOf = (table: Table, columns: readonly string[], where: Sql) => {
  const cells = columns.map((name) => raw(`quote(${quoteName('sqlite', name)})`))
  const contents = sql`quote(group_concat(${joined(cells)}))`
  return subquery({ from: { table: table.name }, columns: { contents }, where })
}

/** SQL for a text that changes with anything that a save depends on. */
export const stateSql = (
  layout: Layout,
  wanted: string,
  lists: readonly List[],
  premises: readonly string[],
): Sql => {
  const { table, key, version } = layout
  const spelled = (owner: Table, names: readonly (string | undefined)[]) =>
    names.flatMap((name) => (name ? owner.column(name).name : []))
  const own = premises.filter((name) => !table.column(name).isUnknown)
  const children = lists.map((list) => {
    const columns = premises.includes(list.name)
      ? list.table.columns.map(({ name }) => name)
      : spelled(list.table, [list.identity, list.position])
    return contentsOf(list.table, columns, belongingTo(list, wanted))
  })
  const record = contentsOf(table, spelled(table, [key, version, ...own]), isWanted(layout, wanted))
  return joined([record, ...children])
}

// A batch cannot branch, but an error undoes it, and SQLite quotes a bad JSON path in its message.
const MARKER = 'hf_undo'
const readPath = (path: Sql): Statement => ({
  action: 'select',
  columns: { verdict: sql`json_extract('{}', ${path})` },
})

const failUnless = (condition: Sql, marker = MARKER) =>
  readPath(sql`case when ${condition} then '$' else '${raw(marker)}' end`)

const isUndone = (error: unknown) => String(error).includes(MARKER)

/**
 * A batch is sent whole, so each child finds the new record's key in the row that was inserted
 * last: the record's own, or that of the child before.
 */
const statementsOf = (layout: Layout, groups: readonly Group[]): Statement[] => {
  const { table, key } = layout
  let latest = { table, column: key }
  return groups.flatMap((group) => {
    const [write] = group
    const parentKey = subquery({
      from: { table: latest.table.name },
      columns: { parent: nameOf(latest.table.column(latest.column)) },
      where: sql`rowid = last_insert_rowid()`,
    })
    if (write.parentColumn && write.table.hasRowid) {
      latest = { table: write.table, column: write.parentColumn }
    }
    const statement = isRecordInsert(write)
      ? recordInsertOf(write, key)
      : statementOf(group, parentKey)
    return [statement, failUnless(proofOf(layout, groups, group, parentKey), SKIPPED)]
  })
}

/** A table without rowids leaves no trace of an insert, so its default key is drawn beforehand. */
export const defaultKey = async (db: Connection, { table, key }: Layout): Promise<unknown> => {
  const { defaultSql } = table.column(key)
  if (table.hasRowid || !defaultSql) return undefined
  const query = sql`with drawn as materialized (select ${raw(defaultSql)} as given)
    select given, cast(given as text) as digits from drawn`
  const [drawn] = await db.ask(query, ['given', 'digits'])
  return keyIn(table.column(key), drawn ?? {})
}

/** A batch does not say which statement failed. Halves are tried, in batches that undo themselves. */
const findSuspects = async (db: Batching, layout: Layout, writes: readonly Write[]) => {
  const fails = (count: number) =>
    db
      .batch([...statementsOf(layout, grouped(db, writes.slice(0, count))), failUnless(sql`0`)])
      .then(
        () => false,
        (error) => !isUndone(error),
      )
  let [sound, failing] = [0, writes.length + 1]
  while (failing - sound > 1) {
    const middle = (sound + failing) >> 1
    if (await fails(middle)) failing = middle
    else sound = middle
  }
  return failing > writes.length ? writes : writes.slice(sound, failing)
}

/** D1 may call a commit that fails an internal error. The batch is tried again, and undone, to see. */
const breaksDeferredKey = async (db: Batching, statements: Statement[], error: unknown) => {
  if (!String(error).includes('internal error')) return false
  const verdict = readPath(sql`'${raw(MARKER)}' || exists (select 1 from pragma_foreign_key_check)`)
  return db.batch([...statements, verdict]).then(
    () => false,
    (undone) => String(undone).includes(`${MARKER}1`),
  )
}

/** Gives the key that a new record got, or `'outdated'` if `guard` no longer holds. */
export const runBatch = async (
  db: Batching,
  layout: Layout,
  writes: readonly Write[],
  guard: Sql | undefined,
  progress: Progress,
): Promise<{ key: unknown } | 'outdated'> => {
  const statements = statementsOf(layout, grouped(db, writes))
  try {
    const [first] = await db.batch(guard ? [failUnless(guard), ...statements] : statements)
    return { key: guard ? undefined : keyIn(layout.table.column(layout.key), first ?? {}) }
  } catch (error) {
    if (!failureOf('sqlite', error)) {
      if (isUndone(error)) return 'outdated'
      if (!(await breaksDeferredKey(db, statements, error))) throw error
      progress.suspects = writes
      throw new Error('FOREIGN KEY constraint failed', { cause: error })
    }
    progress.suspects = writes.length > 1 ? await findSuspects(db, layout, writes) : writes
    throw error
  }
}
