import { raw, sql } from '../query/sql.ts'
import {
  type Column,
  type Constraint,
  type Kind,
  type Place,
  quoteName,
  type Table,
} from '../table.ts'
import { type About, about, bracketed, type Catalog, columnsIn, limitsIn } from './catalog.ts'

const withTables = (places: readonly Place[], select: string) => sql`with tables as (
  select key as at, json_extract(value, '$.name') as title, json_extract(value, '$.schema') as home
  from json_each(${JSON.stringify(places)})) ${raw(select)}`

const definitionOf = (name: string) =>
  `(select sql from sqlite_master m where m.name = ${name} collate nocase and m.type <> 'trigger')`

const COLUMNS = `
  select at, c.name, c.type, c."notnull" as required, c.dflt_value as fallback, c.pk, c.hidden,
    case c.cid when 0 then ${definitionOf('title')} end as definition
  from tables, pragma_table_xinfo(title, home) c order by c.cid`

const COLUMN_ROW = ['at', 'name', 'type', 'required', 'fallback', 'pk', 'hidden', 'definition']

interface ColumnRow extends About {
  name: string
  type: string
  required: number
  fallback: string | null
  pk: number
  hidden: number
  definition: string | null
}

/** After the first two, these are SQLite's own rules for a column's affinity. */
const KINDS: [RegExp, Kind][] = [
  [/^jsonb?\b/i, 'json'],
  [/^time\b/i, 'time'],
  [/int/i, 'integer'],
  [/char|clob|text/i, 'text'],
  [/blob/i, 'binary'],
  [/^(any)?$/i, 'other'],
  [/real|floa|doub/i, 'float'],
]

const toColumn = (row: ColumnRow): Column => ({
  dialect: 'sqlite',
  name: row.name,
  kind: KINDS.find(([pattern]) => pattern.test(row.type))?.[1] ?? 'decimal',
  length: limitsIn(row.type)[0],
  isNullable: !row.required,
  isGenerated: row.hidden > 1,
  isPrimary: row.pk > 0,
  defaultSql: row.fallback ?? undefined,
})

const CONSTRAINTS = `
  select at, i.name, 'unique' as kind,
    coalesce(${definitionOf('i.name')}, (
      select '(' || group_concat('"' || c.name || '"') || ')' from pragma_index_info(i.name, home) c
    )) as definition, null as target, null as targets
  from tables, pragma_index_list(title, home) i where i."unique"
  union all
  select at, f.id, 'foreign', '(' || group_concat('"' || f."from" || '"') || ')', f."table",
    json_group_array(coalesce(f."to", (
      select c.name from pragma_table_info(f."table", home) c where c.pk = f.seq + 1)))
  from tables, pragma_foreign_key_list(title, home) f group by at, f.id
  union all
  select at, title, 'table', ${definitionOf('title')}, null, null from tables`

const CONSTRAINT_ROW = ['at', 'name', 'kind', 'definition', 'target', 'targets']

interface ConstraintRow extends About {
  name: string
  kind: 'unique' | 'foreign' | 'table'
  definition: string | null
  target: string | null
  targets: string
}

const NAMED_CHECK = /\bconstraint\s+(?:["'`[](.+?)["'`\]]|(\S+))\s+check\b/gi

const toConstraints = (row: ConstraintRow, table: Table): Constraint[] => {
  const { name, kind, target, targets } = row
  const definition = row.definition ?? ''
  const from = (at: number) => ({
    table,
    columns: columnsIn(bracketed(definition.slice(at)), table),
    isDeferred: false,
  })
  if (kind === 'table') {
    return [...definition.matchAll(NAMED_CHECK)].map(({ 1: quoted, 2: bare = '', index }) => ({
      ...from(index),
      name: quoted ?? bare,
      kind: 'check',
    }))
  }
  const constraint = { ...from(0), name: `${name}`, kind }
  if (!target) return [constraint]
  const place = quoteName('sqlite', table.place.schema, target)
  return [{ ...constraint, target: { table: place, columns: JSON.parse(targets) } }]
}

export const sqlite: Catalog = {
  isUnlinkedOnDelete: ({ schema, name }, column) => sql`exists (
    select 1 from pragma_foreign_key_list(${name}, ${schema ?? null})
    where "from" = ${column} collate nocase and on_delete like 'set %')`,

  async describe(ask, places) {
    const rows = await ask<ColumnRow>(withTables(places, COLUMNS), COLUMN_ROW)
    return places.map((_, at) => {
      const own = about(rows, at)
      const definition = own[0]?.definition ?? ''
      // An attached or temporary one has its definition elsewhere, but no view has a primary key.
      const isView = definition ? /^create view\b/i.test(definition) : !own.some(({ pk }) => pk > 0)
      const hasRowid = !/^create view\b|\bwithout\s+rowid\b[^)]*$/i.test(definition)
      return { columns: own.map(toColumn), hasRowid, isView }
    })
  },

  async constraints(ask, tables) {
    const places = tables.map(({ place }) => place)
    const rows = await ask<ConstraintRow>(withTables(places, CONSTRAINTS), CONSTRAINT_ROW)
    return tables.flatMap((table, at) =>
      about(rows, at).flatMap((row) => toConstraints(row, table)),
    )
  },
}
