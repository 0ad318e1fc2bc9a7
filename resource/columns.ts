// The grid's columns, changed where their export would not import back through the form.
import type { Context } from 'hono'
import { isGroup } from '../files/import/columns.ts'
import { holdsDateAndTime, holdsNumber } from '../files/import/notation.ts'
import type { Node } from '../form/definition/plan.ts'
import { resolveText } from '../form/resolver/initialise.ts'
import { own } from '../utils/collections.ts'
import { isValues } from '../utils/same.ts'
import { type AnyColumn, type AnyColumns, toColumn } from '../widgets/row-sources/columns.ts'
import type { AnyRow } from '../widgets/row-sources/source.ts'
import { clockOf } from './clocks.ts'
import type { ResourceOptions } from './options.ts'

type Entry = [name: string, column: AnyColumn]

const storedName = ({ key, options }: Node) => options.storeAs || key

const labelOf = ({ options, defaultLabel }: Node) => options.label ?? defaultLabel

const isConcealed = ({ kind, options }: Node) => Boolean(kind.secret || options.writeOnly)

/** SQLite and MariaDB give JSON as text. */
const parsed = (value: unknown): unknown => {
  try {
    return typeof value === 'string' ? JSON.parse(value) : value
  } catch {
    return undefined
  }
}

const valueAt = (value: unknown, [part, ...rest]: readonly Node[]): unknown => {
  if (!part) return value
  return isValues(value) ? valueAt(own(value, storedName(part)), rest) : undefined
}

/** The ways from a group to each of its parts that a cell can hold. */
const pathsIn = ({ parts }: Node): Node[][] =>
  [...parts.values()]
    .filter((part) => !isConcealed(part) && !part.kind.members && !part.kind.repeat)
    .filter(({ options }) => options.storeAs !== false)
    .flatMap((part) => (isGroup(part) ? pathsIn(part).map((path) => [part, ...path]) : [[part]]))

/** A column for each part of a group, under the heading that an import knows it by. */
const partColumns = (name: string, group: Node): Entry[] =>
  pathsIn(group).map((path) => {
    const label = async (locale: string, c: Context) => {
      const labels = [group, ...path].map((node) => resolveText(labelOf(node), { locale, c }))
      return (await Promise.all(labels)).join(': ')
    }
    const value = (row: AnyRow) => valueAt(parsed(row[name]), path)
    return [
      [name, ...path.map(storedName)].join('.'),
      { label, numeric: path.some(holdsNumber), download: 'only', '~value': value },
    ]
  })

export const columnsFor = (options: ResourceOptions): AnyColumns => {
  const fields = [...options.form['~root'].parts.values()]
  const fitted = (name: string, column: AnyColumn): Entry[] => {
    const named = fields.find((node) => storedName(node) === name)
    const field = named ?? fields.find((node) => labelOf(node) === column.label)
    if (!field) return [[name, column]]
    if (holdsDateAndTime(field)) {
      return [[name, { ...column, '~clock': clockOf(options, field, storedName(field)) }]]
    }
    const { download } = column
    const onPageAlone: Entry[] = download === 'only' ? [] : [[name, { ...column, download: false }]]
    // An import would take a hash for a new password.
    if (isConcealed(field)) return onPageAlone
    const isPlainGroup = named && isGroup(named) && !named.kind.join && !named.options.schema
    if (isPlainGroup && (download ?? 'only') === 'only') {
      return [...onPageAlone, ...partColumns(name, named)]
    }
    return [[name, column]]
  }
  const columns = Object.entries(options.grid['~plan'].columns)
  return Object.fromEntries(columns.flatMap(([name, column]) => fitted(name, toColumn(column))))
}
