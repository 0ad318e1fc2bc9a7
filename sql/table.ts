// What is known of a table. Nothing in this folder knows a query builder or a driver.
import type { Spelling } from '../form/records/changes.ts'

/** MariaDB counts as `mysql`, PGlite as `postgres` and D1 as `sqlite`. */
export type Dialect = 'sqlite' | 'postgres' | 'mysql'

export type Row = Record<string, unknown>

/** `dateTime` is what a wall clock shows, and `instant` is the same moment everywhere. */
export type Kind =
  | 'boolean'
  | 'bit'
  | 'integer'
  | 'decimal'
  | 'float'
  | 'text'
  | 'date'
  | 'time'
  | 'dateTime'
  | 'instant'
  | 'interval'
  | 'json'
  | 'binary'
  | 'other'

/** How a library's schema stores a value, where the column's type does not say: a time as a number. */
export interface Codec {
  /** `plain` is what the column's type alone makes of the driver's value. */
  load(driverValue: unknown, plain: unknown): unknown
  /** What to write instead, or a `Problem`. Without it the column's type decides. */
  store?(value: unknown, setting: Pick<Spelling, 'timeZone'> & { replaced?: unknown }): unknown
}

export interface ColumnType {
  dialect: Dialect
  /** Of an array, that of its elements. */
  kind: Kind
  isArray?: boolean
  /** The most characters or bits. SQLite does not hold a column to it. */
  length?: number | undefined
  /** The most digits, and how many of them follow the point. */
  precision?: number | undefined
  scale?: number | undefined
  range?: readonly [min: bigint, max: bigint] | undefined
  /** A float of four bytes. */
  isSingle?: boolean
  /** The values of a MariaDB `enum`. */
  labels?: readonly string[] | undefined
  /** PostgreSQL's name for the type without its limits, which a cast would meet by cutting. */
  cast?: string
  /** Its name with them, and with its domain. */
  declared?: string
  codec?: Codec | undefined
}

export interface Column extends ColumnType {
  /** As the database spells it. */
  name: string
  isNullable: boolean
  isGenerated: boolean
  isPrimary: boolean
  /** The table was described without it. */
  isUnknown?: boolean
  /** On SQLite, the SQL of its default. */
  defaultSql?: string | undefined
}

/** A table's name as the database spells it. */
export interface Place {
  schema: string | undefined
  name: string
}

export interface Description {
  columns: readonly Column[]
  /** On SQLite, unless it is a view or was made `without rowid`. */
  hasRowid: boolean
  /** Not asked of MariaDB, whose views have no triggers. */
  isView?: boolean
}

export interface Table extends Description {
  /** As the author spells it, which a plugin may translate. */
  name: string
  place: Place
  dialect: Dialect
  /** By the author's name. An unknown column has no type, and the database is left to object. */
  column(name: string): Column
}

export interface Constraint {
  table: Table
  name: string
  kind: 'unique' | 'foreign' | 'check'
  /** As the database spells them, and in the order of the definition. */
  columns: readonly string[]
  isDeferred: boolean
  /** Where a foreign key points: quoted SQL for the table, and the names of its columns. */
  target?: { table: string; columns: readonly string[] } | undefined
}

const loosely = (name: string) => name.replaceAll('_', '').toLowerCase()

/** `spell` gives the database's name for one of the author's. */
export const tableOf = (
  names: Pick<Table, 'name' | 'place' | 'dialect'>,
  description: Description,
  spell: (name: string) => string,
  refine: (name: string, column: Column) => Column,
): Table => {
  const find = (name: string): Column => {
    const spelled = spell(name)
    return (
      description.columns.find((column) => column.name === spelled) ??
      description.columns.find((column) => loosely(column.name) === loosely(name)) ?? {
        name: spelled,
        dialect: names.dialect,
        kind: 'other',
        isNullable: true,
        isGenerated: false,
        isPrimary: false,
        isUnknown: true,
      }
    )
  }
  const found = new Map<string, Column>()
  const column = (name: string) => {
    const known = found.get(name) ?? refine(name, find(name))
    found.set(name, known)
    return known
  }
  return { ...names, ...description, column }
}

/** Those of the author's `names` that stand for one of the database's `columns`, in their order. */
export const namesFor = (table: Table, columns: readonly string[], names: readonly string[]) =>
  columns.flatMap((column) =>
    names.filter((name) => table.column(name).name.toLowerCase() === column.toLowerCase()),
  )

export const quoteName = (dialect: Dialect, ...parts: (string | undefined)[]): string => {
  const mark = dialect === 'mysql' ? '`' : '"'
  return parts
    .flatMap((part) => (part ? mark + part.replaceAll(mark, mark + mark) + mark : []))
    .join('.')
}
