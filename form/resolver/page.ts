// The one reader of what a post says about the page that it came from. A page is not signed, so
// this decides what the person changed, and never what is allowed.
import { DRAWN, PAGE_ID, PENDING, SEEN, STALE, timesSent } from '../../public/page-names.ts'
import { digest } from '../../utils/digest.ts'
import { isLeaf, type Node, withDescendants } from '../definition/plan.ts'
import type { FieldState } from './field-state.ts'
import { type Input, inputAt, textAt, textsOf } from './input.ts'

/** In place of a field's digests: its `when` did not hold. */
export const HIDDEN = '-'
/** Under a conditional field's name: it is not on the page. */
export const OFF = '_off'
/** Under the same name: what was entered in it before it was hidden. */
export const HELD = '_held'
/** Under a field's name: digests of its parents, and of the text that `prefill` last put there. */
export const PREFILL = '_prefill'

/** Digests by the digest of a field's name. */
export type Digests = ReadonlyMap<string, readonly string[]>

const readDigests = (text: string): Digests =>
  new Map(
    text
      .split('_')
      .map((entry) => entry.split('.'))
      .map(([name = '', ...digests]) => [name, digests]),
  )

/** What the accepted posts of one edit page have changed, as far as the server remembers. */
export interface EarlierSaves {
  /** There are none if the posts came from another visitor, or from this one under other cookies. */
  digests: string | undefined
  count: number
}

const BLANK = 'new-'

const blankPrefixes = new WeakMap<Node, string>()

/** A blank page has no digests of its fields, so its id starts with one of all their names. */
const blankPrefixOf = (root: Node): string => {
  const names = () => withDescendants(root).map(({ key }) => key)
  const prefix = blankPrefixes.get(root) ?? `${BLANK}${digest(`${names()}`)}-`
  blankPrefixes.set(root, prefix)
  return prefix
}

export const newPageId = (root: Node, hasRecord: boolean): string =>
  (hasRecord ? '' : blankPrefixOf(root)) + crypto.randomUUID()

/** The page with this id was drawn without a record. */
export const wasDrawnBlank = (id: string | undefined): boolean => id?.startsWith(BLANK) === true

/** The page is a blank one, from before a release that added or removed fields. */
export const hadOtherFields = ({ container, node, run: { page } }: FieldState): boolean =>
  container
    ? hadOtherFields(container)
    : wasDrawnBlank(page.id) && !page.id?.startsWith(blankPrefixOf(node))

export interface Page {
  /** Tells it from every other page. A post from a script has none. */
  id: string | undefined
  /** What it first showed, if it is an edit page. */
  drawn: Digests | undefined
  /** What it has already saved. */
  saved: Digests | undefined
  /** It has been saved more often than `saved` accounts for. */
  hasUnknownSaves: boolean
  /** The names of the fields that the script was still fetching when the page was submitted. */
  pending: readonly string[]
}

export const readPage = (input: Input | undefined, earlier?: EarlierSaves): Page => {
  const drawn = textsOf(inputAt(input, DRAWN)).join('_')
  return {
    id: textAt(input, PAGE_ID),
    drawn: inputAt(input, DRAWN) && readDigests(drawn),
    saved: earlier?.digests === undefined ? undefined : readDigests(earlier.digests),
    hasUnknownSaves:
      timesSent(drawn) > (earlier?.count ?? 0) || (!!earlier && earlier.digests === undefined),
    pending: textsOf(inputAt(input, PENDING)),
  }
}

/** What the page first showed in a field, if it says. */
export const drawnDigests = ({ run, name }: FieldState): readonly string[] | undefined => {
  const digests = run.page.drawn?.get(digest(name))
  return digests?.[0] === HIDDEN ? undefined : digests
}

/** In the digests, under a list's name: how many rows it had, where its layout draws them one by one. */
export const ROW_COUNT = '_count'

/** How many stored rows without keys the page first showed, if it says. */
export const drawnRowCount = (rows: FieldState): number | undefined => {
  const [count] = rows.run.page.drawn?.get(digest(`${rows.name}.${ROW_COUNT}`)) ?? []
  // The number is the sender's word, and must not make us count to a billion.
  return drawnDigests(rows)?.length ?? (/^\d{1,4}$/.test(`${count}`) ? Number(count) : undefined)
}

/** The page was first drawn without this field, because of a `when`. */
export const wasDrawnHidden = (field: FieldState | undefined): boolean =>
  field !== undefined &&
  (field.run.page.drawn?.get(digest(field.name))?.[0] === HIDDEN || wasDrawnHidden(field.container))

/** Stands in the digests for `_off` where a `when` has no parents, and the page must not name the field. */
export const offKeyOf = ({ name }: FieldState): string => digest(`${name}.${OFF}`)

/** In the digests, under a field's name: an Update put it on the page. */
export const REVEALED = '_revealed'

export const wasRevealedByUpdate = ({ run, name }: FieldState): boolean =>
  run.page.drawn?.has(digest(`${name}.${REVEALED}`)) === true

export const prefillOnPage = (field: FieldState) => textAt(field.input, PREFILL)?.split('.')

export const seenOnPage = (field: FieldState) => textAt(field.input, SEEN)

/** A restored draft says that its text was typed over another value than the page's digests stand for. */
export const isStale = (field: FieldState): boolean => inputAt(field.input, STALE) !== undefined

/** The script was still fetching this field, or something around it. */
export const isPending = (field: FieldState | undefined): boolean =>
  field !== undefined && (field.run.page.pending.includes(field.name) || isPending(around(field)))

/**
 * How a field stood on the page.
 *
 * - `control`: the person could change it.
 * - `held`: a `when` hid it after that, and the page carries what they had entered.
 * - `hidden`: a `when` hid it, and their own answers may reveal it.
 * - `omitted`: the layout left it out, it was hidden from this user, or it was added since.
 * - `untouched`: they left it alone, and the record's value is to stand in for the page's.
 */
export type Presence = 'control' | 'held' | 'hidden' | 'omitted' | 'untouched'

/** The section that a field is drawn in, or else its container. */
export const around = (field: FieldState): FieldState | undefined =>
  field.node.section ? field.relative(field.node.section) : field.container

const followsAnswers = ({ options, links }: Node) => options.when !== undefined && links.length > 0

/** A script may have put it on the page since, where it sends nothing unless it is ticked or chosen. */
const mayBeSilent = ({ node }: FieldState): boolean =>
  !isLeaf(node) || node.kind.choices !== undefined || node.kind.part === 'checkbox'

const isConditional = (field: FieldState | undefined): boolean =>
  field !== undefined && (followsAnswers(field.node) || isConditional(around(field)))

/** A group or a section is known only by its fields, and the menus of a date only as one. */
const hasOwnDigests = ({ kind, container }: Node): boolean =>
  !kind.members && (!kind.parts || Boolean(kind.join)) && !container?.kind.join

const hasAnyDigests = (field: FieldState): boolean =>
  drawnDigests(field) !== undefined ||
  [...field.node.parts.keys()].some((key) => hasAnyDigests(field.child(key)))

const isInNewRow = (field: FieldState): boolean => {
  const { container } = field
  if (!container) return false
  return container.node.item ? !hasAnyDigests(field) : isInNewRow(container)
}

/** Of an edit page's field that sent nothing: it may be an unticked box, or not have been there. */
const hadControl = (field: FieldState): boolean => {
  if (field.run.page.drawn?.has(offKeyOf(field))) return false
  if (wasDrawnHidden(field)) return isConditional(field) && mayBeSilent(field)
  return drawnDigests(field) !== undefined || !hasOwnDigests(field.node) || isInNewRow(field)
}

const isOff = (input: Input | undefined): boolean =>
  input?.children?.has(OFF) === true &&
  input.entries.length === 0 &&
  [...input.children.keys()].every((key) => key.startsWith('_'))

/** A release has turned one control into several, as a date into menus, or several into one. */
export const hadOtherShape = (field: FieldState): boolean => {
  const { input, node } = field
  if (!input || !drawnDigests(field)) return false
  const hasParts = [...(input.children?.keys() ?? [])].some((key) => !key.startsWith('_'))
  const hasText = input.entries.length > 0
  return isLeaf(node) ? hasParts && !hasText : hasText && !hasParts
}

const readPresence = (field: FieldState): Presence => {
  const { input, node, run } = field
  if (input?.presence) return input.presence
  if (isOff(input)) return followsAnswers(node) ? 'hidden' : 'omitted'
  if (hadOtherShape(field)) return 'omitted'
  if (input) return inputAt(input, HELD) ? 'held' : 'control'
  const outer = around(field)
  if (!outer) return 'control'
  if (presenceOf(outer) !== 'control') return presenceOf(outer)
  if (node.options.attrs?.disabled) return 'omitted'
  return !run.page.drawn || hadControl(field) ? 'control' : 'omitted'
}

export const presenceOf = (field: FieldState): Presence => {
  field.presence ??= readPresence(field)
  return field.presence
}

/** The post has the person's answer to it, even if that is a blank. */
export const isAnswered = (field: FieldState): boolean =>
  presenceOf(field) === 'control' || presenceOf(field) === 'held'

/** A `when` had taken it off the page, whether or not it holds anything. */
export const wasHiddenByWhen = (field: FieldState): boolean =>
  presenceOf(field) === 'hidden' || presenceOf(field) === 'held'
