import { raw, sql } from '../query/sql.ts'
import { type Column, type Kind, type Place, quoteName } from '../table.ts'
import {
  type About,
  about,
  bracketed,
  type Catalog,
  columnsIn,
  limitsIn,
  rangeOf,
} from './catalog.ts'

/** `rest` continues a `with` in which `tables` are those that are asked about. */
const withTables = (places: readonly Place[], rest: string) => {
  const names = JSON.stringify(
    places.map(({ schema, name }) => quoteName('postgres', schema, name)),
  )
  return sql`with recursive tables as (
    select place - 1 as at, to_regclass(name) as id
    from json_array_elements_text(${names}::text::json) with ordinality as asked (name, place))
    ${raw(rest)}`
}

// `types` follows each column through its domains and its array, down to a plain type.
const COLUMNS = `,
  types as (
    select at, attrelid as owner, attnum as number, atttypid as id, atttypmod as limits,
      false as many, attnotnull as required
    from tables join pg_attribute on attrelid = id where attnum > 0 and not attisdropped
    union all
    select at, owner, number, case typtype when 'd' then typbasetype else typelem end,
      greatest(limits, typtypmod), many or typtype <> 'd', required or typnotnull
    from types join pg_type on oid = id where typtype = 'd' or typcategory = 'A')
  select at::int, attname::text as name, typname::text as type, typcategory::text as category,
    many, required, format_type(id, -1) as bare, format_type(id, limits) as limited,
    format_type(atttypid, atttypmod) as declared,
    attgenerated <> '' or attidentity = 'a' as generated,
    exists (select from pg_index
      where indrelid = owner and indisprimary and number = any (indkey)) as identifies,
    (select relkind = 'v' from pg_class where pg_class.oid = owner) as viewed
  from types join pg_type on oid = id join pg_attribute on attrelid = owner and attnum = number
  where typtype <> 'd' and typcategory <> 'A' order by number`

interface ColumnRow extends About {
  name: string
  type: string
  category: string
  bare: string
  limited: string
  declared: string
  many: boolean
  required: boolean
  generated: boolean
  identifies: boolean
  viewed: boolean
}

const KINDS: Record<string, Kind> = {
  bool: 'boolean',
  bit: 'bit',
  varbit: 'bit',
  int2: 'integer',
  int4: 'integer',
  int8: 'integer',
  numeric: 'decimal',
  float4: 'float',
  float8: 'float',
  date: 'date',
  time: 'time',
  timetz: 'time',
  timestamp: 'dateTime',
  timestamptz: 'instant',
  interval: 'interval',
  json: 'json',
  jsonb: 'json',
  bytea: 'binary',
}

const toColumn = (row: ColumnRow): Column => {
  const kind = KINDS[row.type] ?? (row.category === 'S' ? 'text' : 'other')
  const [size, scale] = limitsIn(row.limited)
  return {
    dialect: 'postgres',
    name: row.name,
    kind,
    isArray: row.many,
    isNullable: !row.required,
    isGenerated: row.generated,
    isPrimary: row.identifies,
    isSingle: row.type === 'float4',
    cast: row.many ? `${row.bare}[]` : row.bare,
    declared: row.declared,
    ...((kind === 'text' || kind === 'bit') && { length: size }),
    ...(kind === 'decimal' && { precision: size, scale }),
    ...(kind === 'integer' && { range: rangeOf(8 * Number(row.type.at(-1))) }),
  }
}

const namesAt = (owner: string, numbers: string) => `(
  select json_agg(attname order by place)::text
  from unnest(${numbers}) with ordinality as listed (number, place)
  join pg_attribute on attrelid = ${owner} and attnum = number)`

// A unique or exclusion constraint has the name of its index.
const CONSTRAINTS = `
  select at::int, relname::text as name, 'unique' as kind, pg_get_indexdef(indexrelid) as definition,
    exists (select from pg_constraint
      where conindid = indexrelid and contype <> 'f' and condeferred) as deferred,
    null as target, null as targets
  from tables join pg_index on indrelid = id join pg_class on oid = indexrelid
  where indisunique or indisexclusion
  union all
  select at::int, conname::text, case contype when 'f' then 'foreign' else 'check' end,
    pg_get_constraintdef(oid), condeferred, confrelid::regclass::text,
    ${namesAt('confrelid', 'confkey')}
  from tables join pg_constraint on conrelid = id where contype in ('f', 'c')`

interface ConstraintRow extends About {
  name: string
  kind: 'unique' | 'foreign' | 'check'
  definition: string
  deferred: boolean
  target: string
  targets: string | null
}

export const postgres: Catalog = {
  isUnlinkedOnDelete: ({ schema, name }, column) => sql`exists (
    select from pg_constraint join pg_attribute on attrelid = conrelid and attnum = any (conkey)
    where conrelid = to_regclass(${quoteName('postgres', schema, name)}::text)
      and attname = ${column}::text and confdeltype in ('n', 'd'))`,

  async describe(ask, places) {
    const rows = await ask<ColumnRow>(withTables(places, COLUMNS))
    return places.map((_, at) => {
      const own = about(rows, at)
      return { columns: own.map(toColumn), hasRowid: false, isView: own[0]?.viewed === true }
    })
  },

  async constraints(ask, tables) {
    const places = tables.map(({ place }) => place)
    const rows = await ask<ConstraintRow>(withTables(places, CONSTRAINTS))
    return tables.flatMap((table, at) =>
      about(rows, at).map(({ name, kind, definition, deferred, target, targets }) => ({
        table,
        name,
        kind,
        columns: columnsIn(bracketed(definition), table),
        isDeferred: deferred,
        target: targets ? { table: target, columns: JSON.parse(targets) } : undefined,
      })),
    )
  },
}
