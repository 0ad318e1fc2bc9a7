import { raw } from '../query/sql.ts'
import type { Column, Kind, Place } from '../table.ts'
import { type About, about, type Catalog, columnsIn, limitsIn, rangeOf } from './catalog.ts'

/** The names are the author's. They are spelled out because a comment can hold no parameter. */
const literal = (name: string) => `'${name.replace(/['\\]/g, '$&$&')}'`

/** The server opens every table that it has unless both names are constants. */
const isAbout = ({ schema, name }: Place, schemaColumn = 'table_schema') =>
  `${schemaColumn} = ${schema ? literal(schema) : 'database()'} and table_name = ${literal(name)}`

// MariaDB's JSON is text with a check. Only MariaDB reads what is inside /*M! */.
const columnsOf = (place: Place, at: number) => `
  select ${at} as at, ordinal_position as number, column_name as name, data_type as type,
    column_type as declared, is_nullable as nullable, column_key as role, extra as extra
  from information_schema.columns where ${isAbout(place)}
  /*M! union all
  select ${at}, 0, '', 'check', check_clause, '', '', ''
  from information_schema.check_constraints where ${isAbout(place, 'constraint_schema')} */`

interface ColumnRow extends About {
  name: string
  type: string
  declared: string
  nullable: string
  role: string
  extra: string
}

const BITS: Record<string, number> = {
  tinyint: 8,
  smallint: 16,
  mediumint: 24,
  int: 32,
  bigint: 64,
}

const KINDS: Record<string, Kind> = {
  bit: 'bit',
  decimal: 'decimal',
  float: 'float',
  double: 'float',
  date: 'date',
  time: 'time',
  datetime: 'dateTime',
  timestamp: 'instant',
  json: 'json',
}

const kindOf = (type: string): Kind => {
  if (type in BITS) return 'integer'
  if (/char|text/.test(type)) return 'text'
  return /binary|blob/.test(type) ? 'binary' : (KINDS[type] ?? 'other')
}

const toColumn = ({ name, type, declared, ...row }: ColumnRow, checks: string[]): Column => {
  const kind = checks.includes(`json_valid(\`${name}\`)`) ? 'json' : kindOf(type)
  const [size, scale] = limitsIn(declared)
  const bits = BITS[type]
  return {
    dialect: 'mysql',
    name,
    kind,
    isNullable: row.nullable === 'YES',
    isGenerated: /(virtual|stored) generated/i.test(row.extra),
    isPrimary: row.role === 'PRI',
    isSingle: type === 'float',
    range: bits ? rangeOf(bits, declared.includes('unsigned')) : undefined,
    ...((kind === 'text' || kind === 'bit') && { length: size }),
    ...((kind === 'decimal' || kind === 'float') && { precision: size, scale }),
    ...(type === 'enum' && { labels: declared.slice("enum('".length, -"')".length).split("','") }),
  }
}

const constraintsOf = (place: Place, at: number) => `
  select ${at} as at, constraint_name as name,
    if(referenced_table_name is null, 'unique', 'foreign') as kind,
    group_concat('\`', column_name, '\`' order by ordinal_position) as definition
  from information_schema.key_column_usage where ${isAbout(place)} group by 2, 3
  /*M! union all
  select ${at}, constraint_name, 'check', check_clause
  from information_schema.check_constraints where ${isAbout(place, 'constraint_schema')} */`

interface ConstraintRow extends About {
  name: string
  kind: 'unique' | 'foreign' | 'check'
  definition: string
}

export const mysql: Catalog = {
  // It matters only where a delete can be skipped without an error.
  isUnlinkedOnDelete: () => raw('1 = 0'),

  async describe(ask, places) {
    const sql = `${places.map(columnsOf).join(' union all ')} order by number`
    const rows = await ask<ColumnRow>(raw(sql))
    return places.map((_, at) => {
      const own = about(rows, at)
      const checks = own.flatMap(({ type, declared }) => (type === 'check' ? declared : []))
      const columns = own.flatMap((row) => (row.type === 'check' ? [] : toColumn(row, checks)))
      return { columns, hasRowid: false }
    })
  },

  async constraints(ask, tables) {
    const sql = tables.map(({ place }, at) => constraintsOf(place, at)).join(' union all ')
    const rows = await ask<ConstraintRow>(raw(sql))
    return tables.flatMap((table, at) =>
      about(rows, at).map(({ name, kind, definition }) => ({
        table,
        name,
        kind,
        columns: columnsIn(definition, table),
        isDeferred: false,
      })),
    )
  },
}
