// Takes one row through the form's resolver, with the stored record standing in for absent columns.
import type { FormDefinition } from '../../form/definition/form.ts'
import { dataKeyOf, type Node, withDescendants } from '../../form/definition/plan.ts'
import { answersTo } from '../../form/edits/answers.ts'
import { compare } from '../../form/edits/compare.ts'
import { dataOf, patchOf } from '../../form/edits/submission.ts'
import { type Problem, problem } from '../../form/messages/translate.ts'
import type { Answer } from '../../form/records/changes.ts'
import { agree, digestsOf } from '../../form/resolver/digests.ts'
import type { FieldState } from '../../form/resolver/field-state.ts'
import { inherit } from '../../form/resolver/initialise.ts'
import type { Input } from '../../form/resolver/input.ts'
import { originalOf } from '../../form/resolver/original.ts'
import { around } from '../../form/resolver/page.ts'
import { initialise, resolve } from '../../form/resolver/resolve.ts'
import { resolveForm } from '../../form/resolver/run.ts'
import { csvDate, csvNumber, WITHHELD } from '../../utils/csv.ts'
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

/** Asked of each field as it is read, since its children are read differently once it has changed. */
const differsFromStored = async (field: FieldState): Promise<boolean> => {
  if (field.failed || isConcealed(field)) return true
  const original = originalOf(field) as FieldState
  await resolve(original)
  return !original.shown || !agree(field, digestsOf(field), digestsOf(original))
}

/** An export writes a No for a box that does not apply. */
const SAYS_NOTHING = /^(|0|false|n|no)$/i

/** The parts of a hidden group are never visited, so the group stands for them. */
const outermostHidden = (field: FieldState): FieldState =>
  field.container && !field.container.shown ? outermostHidden(field.container) : field

const hasStored = (field: FieldState) => outermostHidden(field).initial != null

/** The field was resolved as a blank, which it is not. */
const refuseCell = (field: FieldState, cell: string, refusal: Problem): void => {
  field.clearProblems()
  Object.assign(field, { blank: false, decoded: cell, texts: [cell] })
  // Options cannot be looked up under a parent that is itself at fault.
  if (!field.node.links.some(({ node }) => field.relative(node).failed)) field.fail(refusal)
}

export interface RowResult {
  /** What the row says, or for a stored record what it changes. */
  data: Values
  /** All that the form gave. */
  values: Values
  /** For the saver, as after a submit. */
  answers?: Answer
  /** It has a password, and so counts as a change. Otherwise the count would confirm a guess. */
  hasPassword?: boolean
}

export class Row {
  readonly root: FieldState
  readonly #standing: Standing
  /** The fields whose values are to be written. */
  readonly #written = new Set<Node>()
  #hasPassword = false

  constructor(root: FieldState, standing: Standing) {
    this.root = root
    this.#standing = standing
  }

  async judge(
    form: FormDefinition,
    order: readonly Node[],
    textOf: (node: Node) => string | undefined,
    notation: Notation,
  ): Promise<void> {
    const cellOf = (node: Node) => {
      const text = textOf(node)
      return text === WITHHELD ? undefined : text
    }
    const filled = order.filter((node) => cellOf(node) !== undefined)
    const needed = withParents(filled, new Set(order))
    for (const node of needed) await this.#visit(node, cellOf(node), notation)
    // Nothing will be written, and a rule that the record broke already is not this row's fault.
    // Stopping here also spares looking up the stored choices of its other fields and child rows.
    if (this.#standing === 'stored' && this.#written.size === 0) return this.root.clearProblems()
    for (const node of order) if (!needed.has(node)) await this.#visit(node, undefined, notation)
    await resolveForm(form, this.root)
  }

  async #visit(node: Node, cell: string | undefined, notation: Notation): Promise<void> {
    const field = this.root.relative(node)
    const isUpdate = this.#standing === 'stored'
    const parentChanged = node.ancestors.some(this.writes)
    // Whether the cell says anything new must be known first, so that `prefill` fills only the rest.
    await initialise(around(field) as FieldState)
    inherit(field)
    if (holdsNumber(node)) field.locale = localeWith(notation.decimalMark, field.locale)
    const isLeft =
      cell === undefined || (isUpdate && !parentChanged && isAsStored(field, cell, notation))
    if (isLeft) (field.input as Input).presence = 'untouched'
    else send(field, [cell.trim()])
    await initialise(field)
    if (cell && field.shown && node.kind.secret) this.#hasPassword = true

    let isWritten: boolean
    if (!field.shown) isWritten = this.#takeHidden(field, cell, parentChanged)
    else if (isLeft) isWritten = await this.#leave(field, parentChanged)
    else isWritten = await this.#take(field, cell, notation)
    if (isWritten) this.#written.add(node)
  }

  /** Whether the row writes to this field, or to anything in it. */
  writes = (node: Node): boolean =>
    this.#written.has(node) || (isGroup(node) && [...node.parts.values()].some(this.writes))

  /** What a row that has passed gives. One that changes nothing has no answers. */
  async result(): Promise<RowResult> {
    return { ...(await this.#given()), hasPassword: this.#hasPassword }
  }

  async #given(): Promise<RowResult> {
    const { root } = this
    const isUpdate = this.#standing === 'stored'
    if (isUpdate && this.#written.size === 0) return { data: {}, values: {} }
    const answers = await answersTo(await compare(root))
    const values = dataOf(root, answers)
    if (!isUpdate) return { data: this.#writtenPart(root, values), values, answers }
    const patch = patchOf(answers)
    if (Object.keys(patch).length === 0) return { data: {}, values }
    // A saver needs the hidden fields, such as a version, as a page would have sent them back.
    const carried = [...(answers.parts ?? [])].flatMap(([key, { isHiddenInput, stored, value }]) =>
      isHiddenInput && stored != null ? [[key, value]] : [],
    )
    return { data: { ...Object.fromEntries(carried), ...patch }, values, answers }
  }

  /** Reads a cell into its field, and tells whether that is to be written. */
  async #take(field: FieldState, cell: string, notation: Notation): Promise<boolean> {
    const refusal = await fill(field, cell, notation)
    await resolve(field)
    if (refusal) refuseCell(field, cell, refusal)
    // A row cannot be asked, so what a page would warn of refuses it.
    else field.fail(field.node.kind.warn?.(field))
    return this.#standing !== 'stored' || refusal !== undefined || differsFromStored(field)
  }

  /** A field that the row's own answers hide is cleared. One hidden from this user is left alone. */
  #takeHidden(field: FieldState, cell: string | undefined, parentChanged: boolean): boolean {
    const { ancestors } = field.node
    if (hasStored(field)) return parentChanged
    if (cell === undefined) return false
    const isLost = ancestors.length > 0 && !SAYS_NOTHING.test(cell.trim())
    if (isLost && !field.followsInvalid) {
      outermostHidden(field).fail(problem('cellHidden', { label: field.label }))
      return true
    }
    return parentChanged && this.#standing !== 'stored'
  }

  /** A field that the row says nothing new about has its stored value, or its default. */
  async #leave(field: FieldState, parentChanged: boolean): Promise<boolean> {
    // A check may query, and a stored value stays whatever it says.
    field.skipsChecks = this.#standing === 'stored' && !parentChanged && field.initial != null
    await resolve(field)
    if (field.node.kind.computed) {
      return this.#standing === 'stored' ? parentChanged : field.value !== null
    }
    // Its own errors would be those of a blank row, or ask for a file.
    if (this.#standing !== 'stored' && field.failed && needsPage(field.node)) {
      field.clearProblems()
      field.fail(problem('cellImpossible'))
    }
    // A default must not overwrite a record that we were not shown.
    if (this.#standing === 'unknown') return field.filled && Boolean(field.options.required)
    if (this.#standing === 'new') return field.filled
    // An optional group that was not stored is as good as new, and clears itself if it stays blank.
    const { container } = field
    if (container?.options.optional && container.initial == null) return false
    if (field.failed && !parentChanged) {
      field.clearProblems()
      field.value = field.initial ?? null
      field.blank = field.initial == null
    }
    return false
  }

  /** Of a new row's values, those that it has a cell or a default for. */
  #writtenPart(group: FieldState, values: Values): Values {
    const entries = group.children.flatMap((field) => {
      const { node, options } = field
      const key = dataKeyOf(node)
      if (key === undefined || !this.writes(node)) return []
      const value = values[key]
      const isPlainGroup = isGroup(node) && !node.kind.join && !options.schema && isValues(value)
      return [[key, isPlainGroup ? this.#writtenPart(field, value) : value]]
    })
    return Object.fromEntries(entries)
  }
}
