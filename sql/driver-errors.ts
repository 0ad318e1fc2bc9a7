// What each driver's errors mean. Those about the values that were written become a `Failure`.

/** A write is `declined` if a row policy forbids it, or the database skips it without an error. */
export type Reason =
  | 'unique'
  | 'foreignKey'
  | 'notNull'
  | 'check'
  | 'tooLong'
  | 'outOfRange'
  | 'malformed'
  | 'raised'
  | 'declined'

/** Names are as the database spells them. */
export interface Failure {
  reason: Reason
  table?: string | undefined
  columns?: readonly string[] | undefined
  /** Its name, or for a check that has none in SQLite, its SQL. */
  constraint?: string | undefined
}

type Fields = Record<string, unknown>

const reasonFor = (reasons: readonly [RegExp, Reason][], code: unknown) =>
  reasons.find(([pattern]) => pattern.test(String(code)))?.[1]

const SQLSTATES: [RegExp, Reason][] = [
  [/^(23505|23P01)$/, 'unique'],
  [/^(23503|23001)$/, 'foreignKey'],
  [/^23502$/, 'notNull'],
  [/^(23...|44000)$/, 'check'],
  [/^(22001|54000)$/, 'tooLong'],
  [/^(22003|22008|22015)$/, 'outOfRange'],
  [/^22...$/, 'malformed'],
  [/^P0001$/, 'raised'],
]

const fromPostgres = (error: Fields): Failure | undefined => {
  // A missing privilege has the same code, and the message may be in any language.
  if (error.code === '42501' && error.routine === 'ExecWithCheckOptions')
    return { reason: 'declined' }
  // A trigger may raise any code.
  const isRaised = error.routine === 'exec_stmt_raise'
  const reason = reasonFor(SQLSTATES, error.code) ?? (isRaised ? 'raised' : undefined)
  // pg says `column` where postgres.js 3 says `column_name`.
  const [table, column, constraint] = ['table', 'column', 'constraint'].map((field) =>
    [error[`${field}_name`], error[field]].find((name) => typeof name === 'string'),
  )
  return reason && { reason, table, constraint, columns: column ? [column] : undefined }
}

const ERRNOS: [RegExp, Reason][] = [
  [/^(1062|1586|1761|1762)$/, 'unique'],
  [/^(1216|1217|1451|1452)$/, 'foreignKey'],
  [/^(1048|1263|1364)$/, 'notNull'],
  [/^(1369|3819|4025)$/, 'check'],
  [/^(1118|1406)$/, 'tooLong'],
  [/^(1264|1441|1690)$/, 'outOfRange'],
  [/^(1265|1267|1270|1292|1299|1300|1365|1366|1367|1411|1416|3140)$/, 'malformed'],
  [/^(1643|1644)$/, 'raised'],
]

// A message may quote the person's own text, so each name is taken from one of its ends.
const MYSQL_COLUMN = /^(?:Column|Field) '(.+?)'|['`]([^'`]+)['`] at row \d+$/
const MYSQL_CONSTRAINT: Partial<Record<Reason, RegExp>> = {
  unique: /([^'.]+)'$/,
  foreignKey: /CONSTRAINT `(.+?)`/,
  check: /^(?:CONSTRAINT `(?:[^`.]+\.)?|Check constraint ')(.+?)[`']/,
}

const fromMysql = (error: Fields): Failure | undefined => {
  const reason = reasonFor(ERRNOS, error.errno)
  if (!reason || reason === 'raised') return reason && { reason }
  const message = String(error.message)
  const column = MYSQL_COLUMN.exec(message)?.slice(1).find(Boolean)
  const constraint = MYSQL_CONSTRAINT[reason]?.exec(message)?.[1]
  return { reason, constraint, columns: column ? [column] : undefined }
}

/** D1 gives nothing but the message. */
const SQLITE_MESSAGES: [RegExp, Reason][] = [
  [/UNIQUE constraint failed: (?:index '(?<constraint>.+)'|(?<columns>.+))/s, 'unique'],
  [/FOREIGN KEY constraint failed/, 'foreignKey'],
  [/NOT NULL constraint failed: (?<columns>.+)/s, 'notNull'],
  [/CHECK constraint failed: (?<constraint>.+)/s, 'check'],
  [/cannot store \w+ value in \w+ column (?<columns>.+)/s, 'malformed'],
  [/datatype mismatch|malformed JSON/, 'malformed'],
  [/string or blob too big/, 'tooLong'],
  [/integer overflow/, 'outOfRange'],
]

const SQLITE_CONSTRAINT_TRIGGER = 1811

const fromSqlite = (error: Fields): Failure | undefined => {
  // @libsql/client puts SQLite's code before the message, and D1 after it.
  const message = String(error.message).replace(/^(SQLITE_\w+: )+|: SQLITE_.*$/gs, '')
  for (const [pattern, reason] of SQLITE_MESSAGES) {
    const match = pattern.exec(message)
    if (!match) continue
    const { constraint, columns } = match.groups ?? {}
    const names = columns?.split(', ').map((name) => name.split('.'))
    return {
      reason,
      constraint,
      table: names?.[0]?.[0],
      columns: names?.map((name) => `${name.at(-1)}`),
    }
  }
  const isRaised =
    error.errcode === SQLITE_CONSTRAINT_TRIGGER ||
    /SQLITE_CONSTRAINT/.test(`${error.code} ${error.message}`)
  return isRaised ? { reason: 'raised' } : undefined
}

const READERS = { postgres: fromPostgres, mysql: fromMysql, sqlite: fromSqlite }

/** In the message of the error with which we end a save that the database did only in part. */
export const SKIPPED = 'hf_skipped'

/** Nothing for a fault that no value could cause, such as a lost connection or a missing column. */
export const failureOf = (dialect: keyof typeof READERS, error: unknown): Failure | undefined =>
  READERS[dialect](Object(error)) ??
  (String(error).includes(SKIPPED) ? { reason: 'declined' } : undefined)

/** PostgreSQL's SQLSTATE is in `code`, and MariaDB's number in `errno`. */
const hasCode = (error: unknown, pattern: RegExp) =>
  [Object(error).code, Object(error).errno].some((code) => pattern.test(String(code)))

/** PostgreSQL cannot read the value as the column's type, or MariaDB in its character set. */
export const isMalformedValue = (error: unknown): boolean =>
  hasCode(error, /^(22(P02|P05|003|007|008|009|021)|1267|1270|1271)$/)

/** The database ended the transaction to let another through, and a second try may succeed. */
export const isDeadlock = (error: unknown): boolean => hasCode(error, /^(40001|40P01|1213)$/)
