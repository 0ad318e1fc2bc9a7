import { type Column, getTableName, type Table } from 'drizzle-orm'
import * as field from '../fields/index.ts'
import { writeNumber } from '../fields/number/read-number.ts'
import { type AnyField, createField, isField } from '../form/definition/field.ts'
import { Problem } from '../form/messages/translate.ts'
import { toArray } from '../utils/collections.ts'
import type { Checked, Entries, FieldsFor } from './field-types.ts'
import { columnNamed, detailsOf, isDecimal } from './schema.ts'

type Options = Record<string, unknown>
type Factory = (options: never) => AnyField

/** A decimal of no fixed scale, which Drizzle holds as text. */
const decimalText: Factory = (options) => {
  const { kind, options: given } = field.decimal(options)
  const read: typeof kind.read = (text, context) => {
    const number = kind.read?.(text, context)
    return number instanceof Problem ? number : writeNumber(Number(number), 'en')
  }
  return createField({ ...kind, read }, given)
}

/** Digits as text, since a number could not hold them all. */
const exact = (precision: number): [Factory, Options] => [field.money, { precision }]

/** In SQL a precision alone allows no decimal places. */
const scaleOf = (column: Column): number | undefined => {
  const { precision, scale } = detailsOf(column)
  return scale ?? (precision === undefined ? undefined : 0)
}

const textKind = (column: Column, options: Options): [Factory, Options?] => {
  const { columnType, enumValues } = column
  if (enumValues?.length) return [field.select, { options: enumValues }]
  if (isDecimal(column)) {
    const scale = scaleOf(column)
    if (scale !== undefined) return exact(scale)
    return ['currency', 'precision'].some((name) => name in options) ? [field.money] : [decimalText]
  }
  if (/(Timestamp|DateTime)String$/.test(columnType)) return [field.dateTime]
  if (columnType.endsWith('DateString')) return [field.date]
  if (columnType.endsWith('Time')) return [field.time]
  if (columnType === 'PgInterval') return [field.duration]
  return [field.text, { maxLength: detailsOf(column).length }]
}

const kindOf = (column: Column, options: Options): [Factory, Options?] | undefined => {
  const { dataType, columnType } = column
  switch (dataType) {
    case 'string':
      return textKind(column, options)
    case 'number':
      if (isDecimal(column)) return [field.decimal, { precision: scaleOf(column) }]
      return [/Real|Double|Float/.test(columnType) ? field.decimal : field.integer]
    case 'bigint':
      return exact(0)
    case 'boolean':
      // A box that is required would have to be ticked.
      return [field.checkbox, { required: false }]
    case 'date':
      return [columnType.endsWith('Date') ? field.date : field.dateTime]
    default:
      return undefined
  }
}

const choiceOf = (column: Column, { options }: Options): [Factory, Options?] | undefined => {
  if (options === undefined) return undefined
  const isSearched = typeof options === 'object' && !Array.isArray(options)
  if (column.dataType === 'array') {
    return isSearched
      ? [field.chooser, { multiple: true, required: false }]
      : [field.checkboxes, { required: false }]
  }
  return [isSearched ? field.chooser : field.select]
}

const isPlain = (value: unknown) => ['string', 'number', 'boolean'].includes(typeof value)

/** A new record starts with the column's default, where that is a plain value or a list of them. */
const defaultOf = ({ default: value }: Column) => {
  if (typeof value === 'bigint') return `${value}`
  return toArray(value).every(isPlain) ? value : undefined
}

const fieldFor = (table: Table, key: string, given: true | Options | AnyField): AnyField => {
  const column = columnNamed(table, key)
  if (given !== true && isField(given as AnyField)) return given as AnyField
  const options = given === true ? {} : (given as Options)
  if (column.primary && column.hasDefault) return field.primaryKey(options)
  const [factory, derived] = choiceOf(column, options) ?? kindOf(column, options) ?? []
  if (!factory) {
    throw new Error(
      `No kind of field suits "${key}" of "${getTableName(table)}", which is ${column.getSQLType()}. Give a field in its place`,
    )
  }
  const isGenerated = column.generated !== undefined || column.generatedIdentity?.type === 'always'
  const base = {
    required: column.notNull && !isGenerated,
    ...(isGenerated && { readOnly: true }),
    default: defaultOf(column),
  }
  return factory({ ...base, ...derived, ...options } as never)
}

/**
 * Fields for the columns that are named, in that order. Each takes its kind, `required` and
 * `maxLength` from its column, under any options that are given. A field is taken as it is.
 *
 * @example
 * defineForm('jar', fieldsOf(jars, { label: true, size: { hint: 'As on the lid' }, email: field.email() }))
 */
export const fieldsOf = <T extends Table, const S extends object, D>(
  table: T,
  // `Checked` comes first, or the compiler would cut its sentence out of a long error.
  columns: NoInfer<Checked<T, S>> & S & Entries<T, D>,
): NoInfer<FieldsFor<T, S>> =>
  Object.fromEntries(
    Object.entries(columns).map(([key, given]) => [key, fieldFor(table, key, given as Options)]),
  ) as never
