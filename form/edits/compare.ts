// Compares a resolved submit with the page that was drawn, and that page with the record now.
import { toArray } from '../../utils/collections.ts'
import { digest } from '../../utils/digest.ts'
import { same, snapshot } from '../../utils/same.ts'
import type { Repeat } from '../definition/internal-kind.ts'
import { optionKey, optionValue } from '../definition/options.ts'
import { agree, digestsOf, hasNoComparableText } from '../resolver/digests.ts'
import type { FieldState } from '../resolver/field-state.ts'
import { storedValue, write } from '../resolver/initialise.ts'
import { asRevealed, isEdit, originalOf } from '../resolver/original.ts'
import { resolve } from '../resolver/resolve.ts'
import { runSchema } from '../validation/schema.ts'
import { changeFor } from './changes.ts'
import { drawnDigests, hasChangedSinceDrawn, wasDrawnHidden, wasOutOfReach } from './drawn.ts'
import {
  allEdits,
  type Edit,
  type GroupEdit,
  keyOf,
  type ListEdit,
  type ValueEdit,
} from './edit.ts'
import { tiesIn } from './ties.ts'

type Original = FieldState | undefined

const untouched = (field: FieldState, original: Original): ValueEdit => ({
  shape: 'value',
  field,
  original,
  given: snapshot(field.value),
  mine: false,
  theirs: false,
  changed: false,
  value: field.value,
})

const differsFromStored = (field: FieldState): boolean =>
  field.node.kind.parts || field.node.item
    ? !same(field.value, field.initial)
    : !same(write(field, storedValue(field)), write(field, field.decoded))

const compareValue = (field: FieldState, original: Original): ValueEdit => {
  const edit = untouched(field, original)
  const { filled, node, options } = field
  const { initial } = original ?? field
  // What the person saw in place of nothing is a default, which is saved.
  const isDefault = initial === undefined && filled
  if (node.readOnly) return { ...edit, changed: isDefault }
  const change = node.kind.change?.(field)
  if (change) return { ...edit, ...change, mine: true, changed: true }
  if (hasNoComparableText(field) || !original) return { ...edit, mine: filled, changed: filled }
  const now = digestsOf(original)
  const drawn = drawnDigests(field) ?? now
  const mine = !agree(drawn, digestsOf(field))
  const isForced = options.forceDefault || (options.writeOnly && filled)
  const changed = mine || isDefault || Boolean(isForced && differsFromStored(field))
  const isKept = initial !== undefined && !options.forceDefault
  return { ...edit, mine, theirs: isKept && original.shown && !agree(drawn, now), changed }
}

const compareChoices = (field: FieldState, original: Original): ListEdit => {
  const value = storedValue(original ?? field)
  const stored = (Array.isArray(value) ? value : write(field, value)).map((value) => ({
    token: digest(`${value}`),
    value,
  }))
  const sent = field.chosen.map((option) => ({
    token: digest(optionKey(option)),
    value: optionValue(option),
  }))
  const now = original ? digestsOf(original) : []
  const drawn = drawnDigests(field) ?? now
  const differs = (tokens: readonly string[]) => !same(tokens.toSorted(), drawn.toSorted())
  const given = sent.map(({ value }) => value)
  const mine = differs(sent.map(({ token }) => token))
  return { shape: 'list', field, original, given, mine, theirs: differs(now), drawn, stored, sent }
}

/** A list or group whose value is not the list or group itself is merged first, then converted. */
const converted = async (source: GroupEdit | ListEdit, entries: unknown): Promise<ValueEdit> => {
  const { field, original, mine, theirs } = source
  const { kind, options } = field.node
  const edit = { ...untouched(field, original), mine, theirs, source }
  const change = changeFor(source, entries)
  if (!change || same(change.value, entries)) return { ...edit, changed: Boolean(change) }
  const merged = kind.collect ? kind.collect(toArray(change.value)) : change.value
  if (!options.schema || merged === null) return { ...edit, changed: true, value: merged }
  const { value, problems } = await runSchema(options.schema, merged, field.run.locale)
  if (problems.length === 0) return { ...edit, changed: true, value }
  // The schema knows nothing of entries that were never on offer.
  const isSameShape = typeof field.value === typeof merged
  return { ...edit, changed: true, value: isSameShape ? merged : field.value }
}

/** True also of a default, which nobody changed. */
const isWritten = (edit: Edit): boolean =>
  keyOf(edit.field) !== undefined && changeFor(edit, edit.field.value) !== undefined

/** Each field is compared once, and may ask how its parents were. */
class Comparison {
  readonly #edits = new Map<FieldState, Promise<Edit>>()
  readonly #originals = new Map<FieldState, Original>()
  /** The lists whose spare rows are added even though they were left with their defaults. */
  readonly #reliedOn: ReadonlySet<FieldState>

  constructor(root: FieldState, original: Original, reliedOn = new Set<FieldState>()) {
    this.#reliedOn = reliedOn
    this.#originals.set(root, original)
  }

  of(field: FieldState): Promise<Edit> {
    const edit = this.#edits.get(field) ?? this.#compare(field)
    this.#edits.set(field, edit)
    return edit
  }

  async #originalOf(field: FieldState): Promise<Original> {
    if (this.#originals.has(field)) return this.#originals.get(field)
    const { shown, container, filled, key, options } = field
    let original = (await this.#originalOf(container as FieldState))?.child(key)
    if (shown && original && !original.shown) original = asRevealed(field)
    // With no record, only a default tells a field that was cleared from one that was left blank.
    if (shown && !original && !filled && options.default !== undefined) {
      original = originalOf(field)
    }
    if (original) await resolve(original)
    this.#originals.set(field, original)
    return original
  }

  async #compare(field: FieldState): Promise<Edit> {
    const original = await this.#originalOf(field)
    const { kind, readOnly, options } = field.node
    if (!field.shown) return this.#hidden(field, original)
    if (kind.computed) return this.#computed(field, original)
    const isGroup = kind.parts !== undefined && !kind.join
    const isPrefilled = field.unbound && field.filled
    const isUnreached =
      !isGroup && !hasNoComparableText(field) && !isPrefilled && wasOutOfReach(field)
    if (isUnreached) return untouched(field, original)

    const { initial } = original ?? field
    // Someone else may have emptied the list that the page was drawn with.
    const wasStored = initial != null || (initial === null && drawnDigests(field) !== undefined)
    const showsStored = wasStored && !options.forceDefault && !options.writeOnly
    if (kind.choices?.multiple && showsStored && !readOnly) {
      const edit = compareChoices(field, original)
      return same(edit.given, field.value) ? edit : converted(edit, edit.given)
    }
    if ((!isGroup && !kind.repeat) || readOnly) return compareValue(field, original)
    const edit = kind.repeat
      ? await this.#rows(field, original, kind.repeat)
      : await this.#group(field, original)
    const isDefault = (initial === undefined && options.default) || options.forceDefault
    if (isDefault) {
      const changed = !options.forceDefault || differsFromStored(field)
      return { ...untouched(field, original), mine: edit.mine, changed, source: edit }
    }
    const isConverted = options.schema && !field.failed && !same(edit.given, field.value)
    return isConverted ? converted(edit, field.decoded ?? []) : edit
  }

  async #followsMyChange(field: FieldState): Promise<boolean> {
    const answers = field.node.ancestors.map((node) => this.of(field.relative(node)))
    return (await Promise.all(answers)).some(({ mine }) => mine)
  }

  /** It changes only with what it is made of. One that is not stored has no part in a conflict. */
  async #computed(field: FieldState, original: Original): Promise<ValueEdit> {
    const edit = untouched(field, original)
    if (!original) return { ...edit, changed: field.value !== null }
    if (keyOf(field) === undefined) return edit
    const sources = await Promise.all(
      field.node.ancestors.map((node) => this.of(field.relative(node))),
    )
    const mine = sources.some((source) => source.mine || isWritten(source))
    return { ...edit, mine, changed: mine && !same(field.value, original.initial ?? null) }
  }

  /** Hidden from this user, it stays. Hidden by an answer that they changed, it is cleared. */
  async #hidden(field: FieldState, original: Original): Promise<ValueEdit> {
    const edit = untouched(field, original)
    const { kind, readOnly } = field.node
    if (!original?.shown || (readOnly && !kind.computed) || wasDrawnHidden(field)) return edit
    const mine = await this.#followsMyChange(field)
    const theirs = mine && original.initial !== undefined && hasChangedSinceDrawn(original)
    return { ...edit, mine, theirs, changed: mine && original.initial !== null }
  }

  async #group(field: FieldState, original: Original): Promise<GroupEdit> {
    const parts = await Promise.all(field.children.map((child) => this.of(child)))
    return {
      shape: 'group',
      field,
      original,
      given: snapshot(field.decoded),
      mine: parts.some(({ mine }) => mine),
      theirs: parts.some(({ theirs }) => theirs),
      parts,
    }
  }

  async #rows(field: FieldState, original: Original, repeat: Repeat): Promise<ListEdit> {
    const edit = await repeat.compare(field, original, (row, originalRow) => {
      this.#originals.set(row, originalRow)
      return this.of(row)
    })
    if (!this.#reliedOn.has(field)) return edit
    return { ...edit, sent: edit.sent.map((entry) => ({ ...entry, isIdle: false })) }
  }
}

const hasIdleRow = (edit: Edit): boolean =>
  edit.shape === 'list'
    ? edit.sent.some(({ isIdle }) => isIdle)
    : edit.shape === 'value' && edit.source !== undefined && hasIdleRow(edit.source)

/** The lists with an idle row that has gone into a change, such as a total. */
const listsReliedOn = (root: Edit): FieldState[] =>
  allEdits(root).some(hasIdleRow)
    ? tiesIn(root)
        .flatMap(([one, other]) => (one.mine ? allEdits(other) : []))
        .flatMap((edit) => (hasIdleRow(edit) ? edit.field : []))
    : []

/** What a submit did. `root` must be resolved. */
export const compare = async (root: FieldState): Promise<Edit> => {
  const original = isEdit(root) ? originalOf(root) : undefined
  if (original) await resolve(original)
  const edit = await new Comparison(root, original).of(root)
  const reliedOn = new Set(listsReliedOn(edit))
  return reliedOn.size > 0 ? new Comparison(root, original, reliedOn).of(root) : edit
}
