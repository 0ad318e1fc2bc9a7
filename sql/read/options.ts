// How rows become options: all of them for a list, or a page of a search for a chooser.
import type { Context } from 'hono'
import { appSettings, localeOf } from '../../form/definition/settings.ts'
import type { MaybePromise } from '../../utils/async.ts'
import type { Order } from '../../widgets/row-sources/source.ts'
import type { Origin } from '../query/query.ts'
import { columnIn, sql, subquery } from '../query/sql.ts'
import type { Row } from '../table.ts'
import { ref } from './fetch.ts'
import { orderOfAny } from './order.ts'
import {
  countOf,
  narrowed,
  openRelation,
  refsTo,
  rowsOf,
  type UntypedRelation,
} from './relation.ts'

export interface SqlOptions<Option, Parents> {
  (parents: Parents, c: Context): Promise<Option[]>
  /** How many options there are, without loading them. */
  count(parents: Parents, c: Context): Promise<number>
}

export interface UntypedOptions extends UntypedRelation {
  value: string
  label: readonly string[]
  group?: string | undefined
  /** Further columns, by the name that each has in an option. */
  columns: Readonly<Record<string, string>>
  orderBy: Order | undefined
  referencedBy: { from: Origin; column: string } | undefined
  /** An option's value, where that is not the column's as it is. */
  submitted?(value: unknown): unknown
  onEmpty?(parents: object, c: Context): MaybePromise<void>
}

/** The rows that can be options. */
export const openOptions = async (config: UntypedOptions, parents: object, c: Context) => {
  const value = ref(config.value)
  const relation = narrowed(await openRelation(config, parents, c), sql`${value} is not null`)
  if (!config.referencedBy) return relation
  const { from, column } = config.referencedBy
  const referring = subquery({
    from: { ...from, as: 'referring' },
    columns: { found: sql`1` },
    where: sql`${columnIn('referring', column)} = ${value}`,
  })
  return narrowed(relation, sql`exists ${referring}`)
}

export const selectionOf = ({ value, label, group = value, columns }: UntypedOptions) => ({
  columns: refsTo([value, ...label, group, ...Object.values(columns)]),
})

const labelIn = (row: Row, { label }: UntypedOptions) =>
  label
    .map((column) => String(row[column] ?? ''))
    .filter(Boolean)
    .join(' ')

export const toOptions = (rows: Row[], config: UntypedOptions) => {
  const { value, group, columns, submitted = (given) => given } = config
  return rows.map((row) => ({
    ...Object.fromEntries(Object.entries(columns).map(([name, column]) => [name, row[column]])),
    value: submitted(row[value]),
    label: labelIn(row, config) || String(row[value]),
    ...(group && row[group] !== null && { group: String(row[group]) }),
  }))
}

/** `validate` may be given no context, and then lends one that throws when it is read. */
export const alphabetOf = async (c: Context): Promise<string> => {
  try {
    return await localeOf(c, appSettings(c).locale)
  } catch {
    return 'en'
  }
}

/** Words go in the alphabet of the page's language, which a database may not know. Blanks stay last. */
const alphabetically = async (rows: Row[], config: UntypedOptions, c: Context) => {
  const labelled = rows.map((row) => ({ row, label: labelIn(row, config) }))
  const hasWords = rows.some((row) =>
    config.label.some((column) => typeof row[column] === 'string' && /\p{L}/u.test(row[column])),
  )
  if (!hasWords) return rows
  const { compare } = new Intl.Collator(await alphabetOf(c), { numeric: true })
  return labelled
    .sort((a, b) => Number(!a.label) - Number(!b.label) || compare(a.label, b.label))
    .map(({ row }) => row)
}

export const loaderOf = (config: UntypedOptions): SqlOptions<unknown, object> => {
  const orders = config.orderBy
    ? [config.orderBy]
    : config.label.map((column) => ({ column, descending: false }))
  const load = async (parents: object, c: Context) => {
    const relation = await openOptions(config, parents, c)
    const keys = orders.flatMap(({ column, descending }) =>
      orderOfAny(relation.db.dialect, column, descending),
    )
    const rows = await rowsOf(relation, {
      ...selectionOf(config),
      orderBy: [...keys, ref(config.value)],
    })
    if (rows.length === 0) await config.onEmpty?.(parents, c)
    return toOptions(config.orderBy ? rows : await alphabetically(rows, config, c), config)
  }
  const count = async (parents: object, c: Context) =>
    countOf(await openOptions(config, parents, c))
  return Object.assign(load, { count })
}
