// The grid's columns, changed where they would give away what the form withholds, or where their
// export would not import back through it.
import type { Context } from 'hono'
import { isGroup } from '../files/import/columns.ts'
import { holdsDateAndTime, holdsNumber } from '../files/import/notation.ts'
import { type Node, withDescendants, withSurroundings } from '../form/definition/plan.ts'
import { resolveText } from '../form/resolver/initialise.ts'
import { initialise } from '../form/resolver/resolve.ts'
import { own } from '../utils/collections.ts'
import { WITHHELD } from '../utils/csv.ts'
import { isValues } from '../utils/same.ts'
import {
  type AnyColumn,
  type AnyColumns,
  isDownloaded,
  toColumn,
} from '../widgets/row-sources/columns.ts'
import type { AnyRow } from '../widgets/row-sources/source.ts'
import { clockOf } from './clocks.ts'
import type { ResourceOptions } from './options.ts'
import type { RowForms } from './row-forms.ts'
import {
  hasParentCondition,
  isWithheld,
  mayBeWithheld,
  mayWithholdParts,
  shownValue,
} from './withheld.ts'

type Entry = [name: string, column: AnyColumn]
type Read = (row: AnyRow, c: Context) => unknown

const storedName = ({ key, options }: Node) => options.storeAs || key

const labelOf = ({ options, defaultLabel }: Node) => options.label ?? defaultLabel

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
    .filter((part) => !part.kind.members && !part.kind.repeat)
    .filter(({ options }) => options.storeAs !== false)
    .flatMap((part) => (isGroup(part) ? pathsIn(part).map((path) => [part, ...path]) : [[part]]))

/** The value is withheld in a row whose record hides the field. */
const whereShown = (field: Node, read: Read, forms: RowForms): Read => {
  if (!withSurroundings(field).some(hasParentCondition)) return read
  return async (row, c) => {
    const value = await read(row, c)
    if (value == null || value === '') return value
    const state = (await forms.formOf(row, c))?.relative(field)
    if (state) await initialise(state)
    return state?.shown ? value : WITHHELD
  }
}

/** A group or a list as JSON, less the parts that the form withholds. */
const shownParts = (name: string, field: Node, forms: RowForms): Read => {
  const involved = [...withSurroundings(field), ...withDescendants(field)]
  const needsRecord = involved.some(hasParentCondition)
  return async (row, c) => {
    const value = row[name]
    // A column that only has the field's label may hold text of the author's making.
    const isOwnText = name !== storedName(field) && typeof parsed(value) !== 'object'
    if (value == null || isOwnText) return value
    const form = await (needsRecord
      ? forms.formOf(row, c)
      : forms.formWith({ [storedName(field)]: value }, c))
    return form && JSON.stringify(await shownValue(form.relative(field)))
  }
}

/** The column, with no more of its field than the form shows. */
const guarded = ([name, column]: Entry, field: Node, forms: RowForms): Entry => {
  const hasParts = mayWithholdParts(field)
  if (!hasParts && !withSurroundings(field).some(mayBeWithheld)) return [name, column]
  const { download, '~value': read = (row) => row[name] } = column
  return [
    name,
    {
      ...column,
      '~isWithheld': (c) => isWithheld(field, c),
      '~value': whereShown(field, hasParts ? shownParts(name, field, forms) : read, forms),
      download: typeof download === 'function' ? whereShown(field, download, forms) : download,
    },
  ]
}

/** A column for each part of a group, under the heading that an import knows it by. */
const partColumns = (name: string, group: Node, forms: RowForms): Entry[] =>
  pathsIn(group).map((path) => {
    const label = async (locale: string, c: Context) => {
      const labels = [group, ...path].map((node) => resolveText(labelOf(node), { locale, c }))
      return (await Promise.all(labels)).join(': ')
    }
    const column: AnyColumn = {
      label,
      numeric: path.some(holdsNumber),
      download: 'only',
      '~value': (row) => valueAt(parsed(row[name]), path),
    }
    return guarded([[name, ...path.map(storedName)].join('.'), column], path.at(-1) as Node, forms)
  })

export const columnsFor = (options: ResourceOptions, forms: RowForms): AnyColumns => {
  const { columns, rows } = options.grid['~plan']
  const fields = [...options.form['~root'].parts.values()]

  /** Whoever may edit has the key in each row's address, and an import needs it to find the row. */
  const keyColumn = (column: AnyColumn): AnyColumn => {
    if (isDownloaded(column) || column.download === false) return column
    const isWithheld = async (c: Context) => (await options.allow('edit', c)) !== true
    return { ...column, download: true, '~isWithheld': isWithheld }
  }

  const fitted = (name: string, given: AnyColumn): Entry[] => {
    const named = fields.find((node) => storedName(node) === name)
    const field = named ?? fields.find((node) => labelOf(node) === given.label)
    const hasClock = field && holdsDateAndTime(field)
    const column = hasClock
      ? { ...given, '~clock': clockOf(options, field, storedName(field)) }
      : given
    if (name === rows.key) return [[name, keyColumn(column)]]
    if (!field) return [[name, column]]
    const isPlainGroup = named && isGroup(named) && !named.kind.join && !named.options.schema
    if (!isPlainGroup || !isDownloaded(column) || typeof column.download === 'function') {
      return [guarded([name, column], field, forms)]
    }
    const parts = partColumns(name, field, forms)
    if (column.download === 'only') return parts
    return [guarded([name, { ...column, download: false }], field, forms), ...parts]
  }

  return Object.fromEntries(
    Object.entries(columns).flatMap(([name, column]) => fitted(name, toColumn(column))),
  )
}
