// Compares a resolved submit with the page that was drawn, and that page with the record now.
import { digest } from '../../utils/digest.ts'
import { optionValue } from '../definition/options.ts'
import { dataKeyOf } from '../definition/plan.ts'
import { agree, digestsOf, hasNoComparableText, optionDigest } from '../resolver/digests.ts'
import type { FieldState } from '../resolver/field-state.ts'
import { storedValue, write } from '../resolver/initialise.ts'
import { textsOf } from '../resolver/input.ts'
import { asRevealed, isEdit, originalOf } from '../resolver/original.ts'
import { drawnDigests, wasDrawnHidden } from '../resolver/page.ts'
import { resolve } from '../resolver/resolve.ts'
import { loadForDrawing } from '../resolver/walk.ts'
import { compareRows, isRevealedByBoth, movedFieldsIn } from './compare-rows.ts'
import { type Edit, unchanged } from './edit.ts'
import { namesItsRow } from './page-digests.ts'

type Original = FieldState | undefined

/** The page showed the record's value in it, as opposed to a default or nothing. */
const showsStored = ({ initial, options }: FieldState): boolean =>
  initial !== undefined && !options.forceDefault && !options.writeOnly

const isInRecord = ({ initial, container, run }: FieldState): boolean =>
  initial !== undefined || (container?.container ? isInRecord(container) : run.stored)

/** The record has no value for it, as in an emptied group, and it has no default that could differ between requests. */
const showsStoredBlank = (original: FieldState): boolean => {
  const { forceDefault, writeOnly, prefill, initialFrom, default: start } = original.options
  const mayMove = prefill || initialFrom || typeof start === 'function'
  return isInRecord(original) && !(forceDefault || writeOnly || mayMove)
}

/**
 * What the person started from. A page that stays after its save, or that Back returns to, still
 * has its first digests. If the record has what that page saved, they started from there. If it
 * has something else, or nobody knows what was saved, the start is in doubt.
 */
const startOf = (field: FieldState, now: readonly string[]) => {
  const { saved, hasUnknownSaves } = field.run.page
  const own = saved?.get(digest(field.name))
  if (own && agree(field, own, now)) return { drawn: now, isOwn: true, isInDoubt: false }
  return { drawn: drawnDigests(field) ?? now, isInDoubt: own !== undefined || hasUnknownSaves }
}

/** A hidden input, such as a version, shows nothing that the person could check. So it must not move. */
const compareHiddenInput = (field: FieldState, original: FieldState, edit: Edit): Edit => {
  const [sent] = field.node.readOnly ? textsOf(field.input) : []
  const theirs = sent === undefined ? edit.theirs : digest(sent) !== digest(original.text)
  const own = field.run.page.saved?.get(digest(field.name))
  if (own?.[0] === digest(original.text)) return { ...unchanged(field, original), theirs: true }
  return theirs && showsStored(original) ? { ...edit, mine: false, theirs, clashes: true } : edit
}

const compareValue = (field: FieldState, original: Original): Edit => {
  const edit = unchanged(field, original)
  const { kind, readOnly } = field.node
  if (readOnly || (field.unbound && field.source !== 'prefill')) return edit
  if (hasNoComparableText(field)) {
    const mine = kind.change ? kind.change(field) !== undefined : field.filled
    const theirs = mine && kind.wasReplaced?.(field) === true
    return { ...edit, mine, theirs, clashes: theirs }
  }
  const now = original ? digestsOf(original) : drawnDigests(field)
  if (!now) return { ...edit, mine: field.filled }
  const sent = digestsOf(field)
  const { drawn, isOwn, isInDoubt } = startOf(field, now)
  const differs = !agree(field, sent, now)
  const wasSetMeanwhile = isRevealedByBoth(field, original) && !isOwn && differs
  const theirs =
    original !== undefined &&
    (showsStored(original) || showsStoredBlank(original)) &&
    (wasSetMeanwhile || !agree(field, drawn, now))
  const isBlankOverTheirs = wasSetMeanwhile && !field.filled
  const mine =
    !isBlankOverTheirs && (!agree(field, drawn, sent) || (isInDoubt && theirs && differs))
  return { ...edit, mine, theirs, clashes: mine && theirs && differs }
}

const compareTicks = (field: FieldState, original: FieldState): Edit => {
  const value = storedValue(original)
  const stored = (Array.isArray(value) ? value : write(original, value)).map((value) => ({
    token: digest(`${value}`),
    value,
  }))
  // Unless a tick was refused, each text stands for the chosen option in the same place.
  const chosen = field.texts.length === field.chosen.length ? field.chosen : field.texts
  const sent = chosen.map((option, i) => ({
    token: optionDigest(option),
    value: optionValue(option),
    text: field.texts[i],
  }))
  const now = digestsOf(original)
  const { drawn, isOwn, isInDoubt } = startOf(field, now)
  const tokens = sent.map(({ token }) => token)
  if (isRevealedByBoth(field, original) && !isOwn && !agree(field, tokens, now)) {
    const list = { drawn: [], stored, sent }
    return { ...unchanged(field, original), mine: true, theirs: true, clashes: true, list }
  }
  const theirs = !agree(field, drawn, now)
  const clashes = isInDoubt && theirs && !agree(field, tokens, now)
  const mine = clashes || !agree(field, drawn, tokens)
  const list = { drawn: clashes ? now : drawn, stored, sent }
  return { ...unchanged(field, original), mine, theirs, clashes, list }
}

/** The person changed it, or it has a default that stands in for nothing, and so is saved. */
const isWritten = ({ field, original, mine, parts }: Edit): boolean => {
  if (field.spare || mine || parts.length > 0)
    return !field.spare && (mine || parts.some(isWritten))
  const isStored = dataKeyOf(field.node) !== undefined && !field.node.kind.computed
  return isStored && field.filled && original?.source !== 'record'
}

/** Each field is compared once, and may ask how its parents were. */
class Comparison {
  readonly #edits = new Map<FieldState, Edit>()
  readonly #originals: Map<FieldState, Original>
  readonly #revealed: ReadonlyMap<FieldState, FieldState>

  constructor(root: FieldState, original: Original, revealed: ReadonlyMap<FieldState, FieldState>) {
    this.#originals = new Map([[root, original]])
    this.#revealed = revealed
  }

  of(field: FieldState): Edit {
    const edit = this.#edits.get(field) ?? this.#compare(field, this.#originalOf(field))
    this.#edits.set(field, edit)
    return edit
  }

  #originalOf(field: FieldState): Original {
    if (this.#originals.has(field)) return this.#originals.get(field)
    const original = this.#originalOf(field.container as FieldState)?.child(field.key)
    return field.shown && original?.shown === false ? this.#revealed.get(field) : original
  }

  #compare(field: FieldState, original: Original): Edit {
    const { kind, readOnly } = field.node
    const isDerived = !field.shown || kind.computed || field.source === 'prefill'
    // A parent that is invalid is not saved, so neither is what follows from it.
    if (isDerived && field.followsInvalid) return unchanged(field, original)
    if (!field.shown) return this.#hidden(field, original)
    if (kind.computed) return this.#computed(field, original)
    if (kind.repeat && !readOnly) {
      return compareRows(field, original, (row, originalRow) => {
        this.#originals.set(row, originalRow)
        return this.of(row)
      })
    }
    if (kind.parts && !kind.join && !readOnly) {
      const parts = field.children.map((child) => this.of(child))
      const mine = parts.some((part) => part.mine && !part.field.node.kind.computed)
      return { ...unchanged(field, original), parts, mine, theirs: parts.some((p) => p.theirs) }
    }
    if (!original) return compareValue(field, original)
    const hasTicks = kind.choices?.multiple && !readOnly && showsStored(original)
    if (hasTicks && (!field.unbound || field.source === 'prefill')) {
      return compareTicks(field, original)
    }
    const edit = compareValue(field, original)
    return kind.name === 'hidden' ? compareHiddenInput(field, original, edit) : edit
  }

  #followsMine(field: FieldState): boolean {
    return field.node.ancestors.some((node) => this.of(field.relative(node)).mine)
  }

  /** A total is the person's change if one of its parts is, or if a part's default is saved for the first time. */
  #computed(field: FieldState, original: Original): Edit {
    const sources = field.node.ancestors.map((node) => this.of(field.relative(node)))
    return { ...unchanged(field, original), mine: sources.some(isWritten) }
  }

  /** The record shows it and the post does not: an answer of mine hid it, or one of theirs revealed it. */
  #hidden(field: FieldState, original: Original): Edit {
    const edit = unchanged(field, original)
    const { kind, readOnly, ancestors } = field.node
    if (!original?.shown || (readOnly && !kind.computed) || ancestors.length === 0) return edit
    const mine = !wasDrawnHidden(field) && this.#followsMine(field)
    const theirs =
      !mine || (original.initial !== undefined && movedFieldsIn(original, field).length > 0)
    // Hiding a field clears it, and with it work that the person never saw.
    return { ...edit, mine, theirs, clashes: mine && theirs }
  }
}

/** The post shows it, and the record hides it or something around it. */
const isRevealed = (field: FieldState): boolean => {
  const original = field.shown && (field.options.when || field.node.section) && originalOf(field)
  return Boolean(original && (!original.shown || original.stages.resolve === 'due'))
}

/** What a submit did. `root` must be resolved. */
export const compare = async (root: FieldState): Promise<Edit> => {
  const revealed = new Map<FieldState, FieldState>()
  const original = isEdit(root) ? originalOf(root) : undefined
  if (original) {
    await resolve(original)
    for (const field of root.all().filter(isRevealed)) revealed.set(field, asRevealed(field))
    await Promise.all([...revealed.values()].map(resolve))
    await loadForDrawing(original.all().filter(namesItsRow))
  }
  return new Comparison(root, original, revealed).of(root)
}
