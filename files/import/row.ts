// Takes one row through the form's resolver, with the stored record standing in for absent columns.
import type { FormDefinition } from '../../form/definition/form.ts'
import { type Node, withDescendants } from '../../form/definition/plan.ts'
import { type Problem, problem } from '../../form/messages/translate.ts'
import type { FieldState } from '../../form/resolver/field-state.ts'
import { findStart, storedValue, write } from '../../form/resolver/initialise.ts'
import type { Input } from '../../form/resolver/input.ts'
import { initialise, resolve } from '../../form/resolver/resolve.ts'
import { resolveForm } from '../../form/resolver/run.ts'
import { csvDate, csvNumber } from '../../utils/csv.ts'
import { isValues, type Values } from '../../utils/same.ts'
import { fill, send } from './cell.ts'
import { isGroup, needsPage } from './columns.ts'
import { holdsDate, holdsDateAndTime, holdsNumber, localeWith, type Notation } from './notation.ts'

/** A row updates a `stored` record, or is `new`. Without a way to load records, that is `unknown`. */
export type Standing = 'stored' | 'new' | 'unknown'

const wholeFields = (node: Node): Node[] =>
  isGroup(node) ? [...node.parts.values()].flatMap(wholeFields) : [node]

/** These fields and those of `fields` that they depend on, each after its parents. */
const withParents = (nodes: Iterable<Node>, fields: ReadonlySet<Node>): Set<Node> => {
  const ordered = new Set<Node>()
  const visit = (node: Node): void => {
    if (ordered.has(node)) return
    const needed = withDescendants(node).flatMap(({ ancestors }) => ancestors)
    for (const parent of needed.flatMap(wholeFields)) {
      if (fields.has(parent) && parent !== node) visit(parent)
    }
    ordered.add(node)
  }
  for (const node of nodes) visit(node)
  return ordered
}

/** The fields that a row fills or leaves as a whole, each after those that it depends on. */
export const parentsFirst = (root: Node): Node[] => {
  // A section holds no value, and must not pass on to its fields that it has no column.
  const fields = new Set(wholeFields(root).filter(({ kind }) => !kind.members))
  return [...withParents(fields, fields)]
}

/** An input with a place for every field, to be filled once the field's parents are known. */
export const emptyInput = ({ parts }: Node): Input =>
  parts.size === 0
    ? { entries: [] }
    : { entries: [], children: new Map([...parts].map(([key, part]) => [key, emptyInput(part)])) }

const isConcealed = ({ node, options }: FieldState) => node.kind.secret || options.writeOnly

const OFFSET = /:\d\d(?:\.\d+)?(?:Z|[-+]\d\d(?::?\d\d)?)$/

const isStoredDate = ({ initial, node }: FieldState, cell: string, notation: Notation): boolean => {
  const text = `${initial ?? ''}`
  if (cell.replace('T', ' ') === text.replace('T', ' ')) return true
  const isInstant = initial instanceof Date || OFFSET.test(text)
  // Then the server's clock is another time, which the person may well have meant.
  if (isInstant && holdsDateAndTime(node) && notation['~exportsFormClock']) return false
  return cell !== '' && cell === csvDate(initial instanceof Date ? initial : new Date(text))
}

/** The cell is the stored value as an export writes it, which the form itself might refuse. */
const isAsStored = (field: FieldState, cell: string, notation: Notation): boolean => {
  // A password's hash must not be hashed again.
  if (isConcealed(field)) return cell === '' || (!!field.node.kind.secret && cell === field.initial)
  if (holdsDate(field.node)) return isStoredDate(field, cell, notation)
  const { initial } = field
  const text = Array.isArray(initial) ? initial.join(', ') : `${initial ?? ''}`
  return cell === (holdsNumber(field.node) ? csvNumber(text, field.locale) : text)
}

const spelling = (field: FieldState, value: unknown): string => {
  if (field.node.kind.parts) return JSON.stringify(field.node.kind.split?.(value ?? '', field))
  const texts = write(field, value).filter(Boolean)
  return JSON.stringify(field.node.kind.choices ? texts.toSorted() : texts)
}

/** An export drops the fraction of a second, and a spreadsheet that saves it the seconds too. */
const isStoredTime = (field: FieldState, cell: string): boolean => {
  const { length } = /:\d\d:\d\d/.test(cell) ? '2004-02-26T13:05:09' : '2004-02-26T13:05'
  const clock = (value: unknown) => `${write(field, value)}:00`.slice(0, length)
  return clock(field.decoded) === clock(storedValue(field))
}

const differsFromStored = (field: FieldState, cell: string): boolean => {
  if (field.failed || isConcealed(field)) return true
  if (field.node.kind.name === 'dateTime') return !isStoredTime(field, cell)
  return spelling(field, field.decoded) !== spelling(field, storedValue(field))
}

/** An export writes a No for a box that does not apply. */
const SAYS_NOTHING = /^(|0|false|n|no)$/i

/** The parts of a hidden group are never visited, so the group stands for them. */
const outermostHidden = (field: FieldState): FieldState =>
  field.container && !field.container.shown ? outermostHidden(field.container) : field

const hasStored = (field: FieldState) => outermostHidden(field).initial != null

const clearProblems = (field: FieldState): void => {
  for (const part of field.all()) part.problems = []
}

/** The field was resolved as a blank, which it is not. */
const refuseCell = (field: FieldState, cell: string, refusal: Problem): void => {
  clearProblems(field)
  Object.assign(field, { blank: false, decoded: cell, texts: [cell] })
  // Options cannot be looked up under a parent that is itself at fault.
  if (!field.node.links.some(({ node }) => field.relative(node).failed)) field.fail(refusal)
}

export class Row {
  readonly root: FieldState
  readonly #standing: Standing
  /** The fields whose values are to be written. */
  readonly #written = new Set<Node>()

  constructor(root: FieldState, standing: Standing) {
    this.root = root
    this.#standing = standing
  }

  async judge(
    form: FormDefinition,
    order: readonly Node[],
    cellOf: (node: Node) => string | undefined,
    notation: Notation,
  ): Promise<void> {
    const filled = order.filter((node) => cellOf(node) !== undefined)
    const needed = withParents(filled, new Set(order))
    for (const node of needed) await this.#visit(node, cellOf(node), notation)
    // Nothing will be written, and a rule that the record broke already is not this row's fault.
    // Stopping here also spares looking up the stored choices of its other fields and child rows.
    if (this.#standing === 'stored' && this.#written.size === 0) return clearProblems(this.root)
    for (const node of order) if (!needed.has(node)) await this.#visit(node, undefined, notation)
    await resolveForm(form, this.root)
  }

  async #visit(node: Node, cell: string | undefined, notation: Notation): Promise<void> {
    const field = this.root.relative(node)
    // Said before the field is initialised, so that a `prefill` fills only what the row leaves empty.
    if (cell === undefined) field.unbound = true
    else send(field, [cell.trim()])
    await initialise(field)
    if (holdsNumber(node)) field.locale = localeWith(notation.decimalMark, field.locale)
    if (await this.#take(field, cell, notation)) this.#written.add(node)
  }

  /** Whether the row writes to this field, or to anything in it. */
  writes = (node: Node): boolean =>
    this.#written.has(node) || (isGroup(node) && [...node.parts.values()].some(this.writes))

  get data(): Values {
    const data = this.#partsOf(this.root)
    if (this.#standing !== 'stored' || Object.keys(data).length === 0) return data
    // A saver needs the hidden fields, such as a version, as a page would have sent them back.
    const carried = this.root.children.filter(
      ({ node, shown, initial }) => node.kind.name === 'hidden' && shown && initial != null,
    )
    return { ...valuesOf(carried, ({ value }) => value), ...data }
  }

  /** Resolves a field, and tells whether it is to be written. */
  async #take(field: FieldState, cell: string | undefined, notation: Notation): Promise<boolean> {
    const isUpdate = this.#standing === 'stored'
    const parentChanged = field.node.ancestors.some(this.writes)
    if (!field.shown) return cell !== undefined && this.#takeHidden(field, cell, parentChanged)
    if (cell === undefined || (isUpdate && !parentChanged && isAsStored(field, cell, notation))) {
      return this.#leave(field, parentChanged)
    }
    const refusal = await fill(field, cell, notation)
    await resolve(field)
    if (refusal) refuseCell(field, cell, refusal)
    return !isUpdate || refusal !== undefined || differsFromStored(field, cell)
  }

  /** A field that the row's own answers hide is cleared. One hidden from this user is left alone. */
  #takeHidden(field: FieldState, cell: string, parentChanged: boolean): boolean {
    const { ancestors } = field.node
    if (hasStored(field)) return parentChanged
    const isLost = ancestors.length > 0 && !SAYS_NOTHING.test(cell.trim())
    if (isLost && !ancestors.some((node) => field.relative(node).failed)) {
      outermostHidden(field).fail(problem('cellHidden', { label: field.label }))
      return true
    }
    return parentChanged && this.#standing !== 'stored'
  }

  /** A field that the row says nothing new about has its stored value, or its default. */
  async #leave(field: FieldState, parentChanged: boolean): Promise<boolean> {
    field.unbound = true
    // A check may query, and a stored value stays whatever it says.
    field.skipsChecks = this.#standing === 'stored' && !parentChanged && field.initial != null
    await findStart(field)
    await resolve(field)
    if (field.node.kind.computed) {
      return this.#standing === 'stored' ? parentChanged : field.value !== null
    }
    // Its own errors would be those of a blank row, or ask for a file.
    if (this.#standing !== 'stored' && field.failed && needsPage(field.node)) {
      clearProblems(field)
      field.fail(problem('cellImpossible'))
    }
    // A default must not overwrite a record that we were not shown.
    if (this.#standing === 'unknown') return field.filled && Boolean(field.options.required)
    if (this.#standing === 'new') return field.filled
    // An optional group that was not stored is as good as new, and clears itself if it stays blank.
    const { container } = field
    if (container?.options.optional && container.initial == null) return false
    if (field.failed && !parentChanged) {
      clearProblems(field)
      field.value = field.initial ?? null
      field.blank = field.initial == null
    }
    return false
  }

  #partsOf(group: FieldState): Values {
    const written = group.children.filter(({ node }) => this.writes(node))
    return valuesOf(written, (field) => {
      const { node, value, options } = field
      const isPlainGroup = isGroup(node) && !node.kind.join && !options.schema && isValues(value)
      if (!isPlainGroup) return value
      // A group is stored as one value, so the parts that have no column are written back.
      const stored = storedValue(field)
      return { ...(isValues(stored) ? stored : {}), ...this.#partsOf(field) }
    })
  }
}

const valuesOf = (
  fields: readonly FieldState[],
  valueFor: (field: FieldState) => unknown,
): Values =>
  Object.fromEntries(
    fields.flatMap((field) => {
      const key = field.options.storeAs ?? field.key
      return key === false ? [] : [[key, valueFor(field)]]
    }),
  )
