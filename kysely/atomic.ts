import { type Compilable, type QueryResult, sql } from 'kysely'
import type { Db, Row } from './dialect.ts'
import { isDeadlock } from './errors.ts'

/** The part of a D1 binding that is used here. */
export interface D1Binding {
  prepare(sql: string): { bind(...values: unknown[]): unknown }
  batch(statements: never[]): Promise<{ results?: unknown[] }[]>
}

type Result = Pick<QueryResult<Row>, 'rows' | 'insertId'>

export interface Step {
  /** `first` is the result of the first step. A batch is sent whole, so it has none. */
  query(first: Result | undefined): Compilable
  /** Everything is undone unless this step finds a row to change. */
  mustMatch?: boolean
}

/** A row has changed or gone since it was read. */
export class Conflict extends Error {}

const ATTEMPTS = 3

/** Runs every step or none, and gives the result of the first. */
export const inTransaction = async (db: Db, steps: readonly Step[]): Promise<Result> => {
  const run = async (transaction: Db) => {
    let first: Result | undefined
    for (const { query, mustMatch } of steps) {
      const result = await transaction.executeQuery(query(first) as Compilable<Row>)
      if (mustMatch && !result.numAffectedRows) throw new Conflict()
      first ??= result
    }
    return first as Result
  }

  if (db.isTransaction) {
    // The caller's own transaction must stay usable after a refusal.
    await sql`savepoint hf_save`.execute(db)
    try {
      return await run(db)
    } catch (error) {
      if (!isDeadlock(error)) await sql`rollback to savepoint hf_save`.execute(db)
      throw error
    }
  }
  for (let attempt = 1; ; attempt++) {
    try {
      return await db.transaction().execute(run)
    } catch (error) {
      // MariaDB can end one of several racing inserts this way, before it finds the duplicate.
      if (attempt === ATTEMPTS || !isDeadlock(error)) throw error
    }
  }
}

// A batch cannot branch, but an error undoes it, and SQLite quotes a bad JSON path in its message.
const MARKER = 'hf_conflict'
const GUARD = `select json_extract('{}', case changes() when 0 then '${MARKER}' else '$' end)`

/** The same for D1, which has no transactions. */
export const inBatch = async (d1: D1Binding, steps: readonly Step[]): Promise<Result> => {
  const statements = steps.flatMap(({ query, mustMatch }) => {
    const { sql, parameters } = query(undefined).compile()
    const statement = d1.prepare(sql).bind(...parameters)
    return mustMatch ? [statement, d1.prepare(GUARD).bind()] : [statement]
  })
  try {
    const [first] = await d1.batch(statements as never[])
    return { rows: (first?.results ?? []) as Row[] }
  } catch (error) {
    throw String(error).includes(MARKER) ? new Conflict() : error
  }
}
