// The field on which to show what a database refused.
import { problem } from '../form/messages/translate.ts'
import { columnsIn } from './catalog/catalog.ts'
import type { Failure } from './driver-errors.ts'
import { fieldName, type Lookups, type Params, type Write } from './plan/write.ts'
import { because, type Problems } from './refusal.ts'
import { type Column, type Constraint, namesFor } from './table.ts'
import { encode, type Param } from './values/encode.ts'

/** A row's values for the columns of a foreign key, in their order. */
export interface Reference {
  write: Write
  constraint: Constraint
  values: Params
}

/** What may be asked once the save is undone, where an error does not say enough. */
export interface Inquiry extends Pick<Lookups, 'constraints'> {
  /** Whether the column's type can read the value. */
  accepts(column: Column, param: Param): Promise<boolean>
  /** The first of these that points to no row. */
  firstDangling(references: readonly Reference[]): Promise<Reference | undefined>
}

/** The columns in which a write puts something that the form gave. */
const typedIn = ({ values, origin }: Write) => origin.fields.filter((name) => name in values)

const onField = (write: Write, column: string | undefined, code: Parameters<typeof because>[0]) => {
  const field = fieldName(write.origin, column)
  // The form itself has no label to put into a message.
  return { [field]: because(field === '_form' ? 'notSaved' : code) }
}

const stillInUse = ({ origin }: Write): Problems => ({ [fieldName(origin)]: because('entryInUse') })

const referencesIn = (write: Write, constraints: readonly Constraint[]): Reference[] =>
  constraints.flatMap((constraint) => {
    const { table, values, before } = write
    if (constraint.kind !== 'foreign' || constraint.table !== table) return []
    const names = namesFor(table, constraint.columns, Object.keys({ ...before, ...values }))
    if (names.length < constraint.columns.length || !names.some((name) => name in values)) return []
    const params = names.map((name): [string, Param] => {
      const written = values[name]
      return [name, written === undefined ? encode(table.column(name), before?.[name]) : written]
    })
    const isWhole = params.every(([, param]) => param !== null)
    return isWhole ? [{ write, constraint, values: Object.fromEntries(params) }] : []
  })

const blameForeignKey = async (failure: Failure, suspects: readonly Write[], inquiry: Inquiry) => {
  const constraints = await inquiry.constraints()
  const named = constraints.filter(({ name }) => name === (failure.constraint ?? name))
  const references = suspects.flatMap((write) => referencesIn(write, named))
  const isKnown = failure.constraint !== undefined && references.length === 1
  const dangling = isKnown ? references[0] : await inquiry.firstDangling(references)
  if (dangling) {
    const { write, values } = dangling
    return onField(
      write,
      typedIn(write).findLast((name) => name in values),
      'missingReference',
    )
  }

  // So it is another row that points to one of ours.
  const removal = suspects.find(({ action }) => action === 'delete')
  if (removal) return stillInUse(removal)
  const update = suspects.find(({ action }) => action === 'update')
  if (!update) return onField(suspects[0] as Write, undefined, 'missingReference')
  const keys = constraints.filter(({ kind, table }) => kind === 'unique' && table === update.table)
  const [column] = namesFor(
    update.table,
    keys.flatMap(({ columns }) => columns),
    typedIn(update),
  )
  return { [fieldName(update.origin, column)]: because('inUse') }
}

/** The database's names for the columns of this write that a failure is about. */
const columnsBehind = async (failure: Failure, write: Write, inquiry: Inquiry) => {
  const { table, values } = write
  const isElsewhere =
    failure.table && failure.table.toLowerCase() !== table.place.name.toLowerCase()
  // A trigger wrote to another table.
  if (isElsewhere) return []
  if (failure.columns) return failure.columns
  if (failure.constraint) {
    const constraint = (await inquiry.constraints()).find(
      (found) =>
        found.table === table && found.name === failure.constraint && found.kind !== 'foreign',
    )
    if (constraint) return constraint.columns
    if (table.dialect === 'sqlite') return columnsIn(failure.constraint, table)
  }
  if (table.dialect !== 'postgres' || failure.reason === 'raised') return []
  for (const name of typedIn(write)) {
    const column = table.column(name)
    if (!(await inquiry.accepts(column, values[name] ?? null))) return [column.name]
  }
  return []
}

/**
 * `suspects` is the write that failed, or all of them when it was the commit. It gives nothing
 * where no input could have helped, because the form lacks a column that the table requires.
 */
export const blame = async (
  failure: Failure,
  suspects: readonly Write[],
  inquiry: Inquiry,
): Promise<Problems | undefined> => {
  const { reason } = failure
  const [first] = suspects
  if (!first) return undefined
  const isAlone = suspects.length === 1
  if (isAlone && first.action === 'delete') return stillInUse(first)
  if (isAlone && reason === 'declined') return onField(first, undefined, 'notAccepted')
  if (isAlone && first.isParking) return { [fieldName(first.origin)]: because('duplicate') }
  if (reason === 'foreignKey') return blameForeignKey(failure, suspects, inquiry)

  const write = isAlone ? first : suspects.find(({ table }) => table.place.name === failure.table)
  if (!write) return { _form: because('notSaved') }
  const { table, origin } = write
  const columns = await columnsBehind(failure, write, inquiry)
  // Of several, the last: in `(team, name)` it is the name that is taken.
  const field = namesFor(table, columns, origin.fields).at(-1)
  if (reason === 'unique') {
    return field && !origin.list
      ? { [field]: because('taken') }
      : { [fieldName(origin)]: because('duplicate') }
  }
  if (reason === 'notNull' && columns.length > 0) {
    if (field) return { [fieldName(origin, field)]: problem('required') }
    if (write.action === 'insert') return undefined
  }
  const isOnlyRow = isAlone || !origin.list
  const typed = namesFor(table, columns, typedIn(write)).at(-1) ?? field
  const code = reason === 'tooLong' || reason === 'outOfRange' ? reason : 'notAccepted'
  return onField(write, isOnlyRow ? typed : undefined, code)
}
