// What a submit must come to, worked out from plain values and without the library's merge.
import { isDeepStrictEqual as equal } from 'node:util'
import { FIELDS, isOffered, isValid, type Order, TAGS, totalOf, weightOf } from './order.ts'

export interface Post {
  /** The record that the page was drawn from. */
  base: Order
  /** What the page held when it was sent. */
  sent: Order
  /** The total that it showed, and the fields that its script was still fetching. */
  total: number | null
  pending: readonly string[]
}

/** One part of the order, with the person's changes laid over it. Theirs win wherever both differ. */
interface Part {
  values: Partial<Order>
  /** Saving it would lose a change of one editor's or the other's, so it must be a conflict. */
  loses?: boolean
  /** Both worked on it, so it may be a conflict. */
  isShared?: boolean
}

const valuePart = (was, mine, theirs) => ({
  value: mine === was ? theirs : mine,
  loses: mine !== was && theirs !== was && mine !== theirs,
})

const fieldParts = (stored: Order, { base, sent }: Post): Part[] =>
  FIELDS.map((name) => {
    const { value, loses } = valuePart(base[name], sent[name], stored[name])
    return { values: { [name]: value }, loses }
  })

const differIn = (names: string[], one: Order, other: Order) =>
  names.some((name) => one[name] !== other[name])

const chainPart = (stored: Order, { base, sent }: Post): Part => ({
  values: {},
  isShared: [sent, stored].every((order) => differIn(['country', 'city'], base, order)),
})

const showsStreet = ({ ship }: Order) => ship === 'post'

const streetPart = (stored: Order, { base, sent }: Post): Part => {
  const typed = showsStreet(sent) && sent.street !== undefined ? sent.street : base.street
  const { value, loses } = valuePart(base.street, typed, stored.street)
  const isMine = sent.ship !== base.ship || typed !== base.street
  const isShared = isMine && differIn(['ship', 'street'], base, stored)
  const ship = valuePart(base.ship, sent.ship, stored.ship).value
  if (showsStreet({ ship })) {
    return { values: { street: value }, loses: loses && showsStreet(stored), isShared }
  }
  return showsStreet(stored)
    ? { values: { street: null }, loses: stored.street !== base.street, isShared }
    : { values: { street: stored.street }, loses: typed !== base.street, isShared }
}

const tagsPart = (stored: Order, { base, sent }: Post): Part => {
  const isTicked = (tag) =>
    valuePart(...[base, sent, stored].map(({ tags }) => tags.includes(tag))).value
  const unseen = stored.tags.filter((tag) => !TAGS.includes(tag))
  return { values: { tags: [...TAGS.filter(isTicked), ...unseen].sort() } }
}

const textsOf = ({ notes }: Order) => notes.map(({ text }) => text)

const notesPart = (stored: Order, { base, sent }: Post): Part => {
  if (equal(textsOf(base), textsOf(sent))) return { values: { notes: stored.notes } }
  if (equal(textsOf(stored), textsOf(sent)))
    return { values: { notes: stored.notes }, isShared: true }
  const notes = sent.notes.map(({ text, at }) => ({ ...base.notes[at], text }))
  return { values: { notes }, loses: !equal(textsOf(base), textsOf(stored)) }
}

const nameOf = ({ id, item }) => id ?? `new ${item}`

/** Whether line `a` is above line `b`, if the order has both. */
const isAbove = ({ lines }: Order, a, b): boolean | undefined => {
  const [one, other] = [a, b].map((line) => lines.map(nameOf).indexOf(nameOf(line)))
  return one < 0 || other < 0 ? undefined : one < other
}

const pairsOf = (items) => items.flatMap((a, at) => items.slice(at + 1).map((b) => [a, b]))

const isReordered = (base: Order, order: Order) =>
  pairsOf(base.lines).some(([a, b]) => isAbove(order, a, b) === false)

/** Its lines are in no particular order: `isWellPlaced` judges that. */
const linesPart = (stored: Order, { base, sent }: Post): Part => {
  const lineIn = ({ lines }: Order, { id }) => lines.find((line) => id && line.id === id)
  const isChanged = (was, line) => differIn(['item', 'qty'], was, line)
  let loses = false
  const kept = stored.lines.flatMap((theirs) => {
    const [was, mine] = [lineIn(base, theirs), lineIn(sent, theirs)]
    if (!was) return theirs
    if (!mine) {
      loses ||= isChanged(was, theirs)
      return []
    }
    const [item, qty] = ['item', 'qty'].map((key) => valuePart(was[key], mine[key], theirs[key]))
    loses ||= item.loses || qty.loses
    return { ...theirs, item: item.value, qty: qty.value }
  })
  const added = sent.lines.filter((mine) => {
    if (!mine.id) return true
    const isOrphan = !lineIn(stored, mine) && isChanged(lineIn(base, mine), mine)
    loses ||= isOrphan
    return isOrphan
  })
  const lines = [...kept, ...added.map(({ item, qty }) => ({ item, qty, cost: null }))]
  const isShared = isReordered(base, sent) && isReordered(base, stored)
  return { values: { lines }, loses, isShared }
}

/** Every two lines stand as whoever moved or added one of them left them. */
const isWellPlaced = (lines: Order['lines'], stored: Order, { base, sent }: Post) =>
  pairsOf(lines).every(([a, b]) => {
    const [was, mine, theirs] = [base, sent, stored].map((order) => isAbove(order, a, b))
    if (mine === undefined) return theirs !== false || isReordered(base, sent)
    if (theirs === undefined) return mine || isReordered(base, stored)
    return valuePart(was, mine, theirs).value
  })

/** What is known of a post, against the record as it is `stored` now. */
export const verdictOn = (stored: Order, post: Post) => {
  const { base, sent, total, pending } = post
  const parts = [fieldParts, chainPart, streetPart, tagsPart, notesPart, linesPart].flatMap(
    (part) => part(stored, post),
  )
  const merged = Object.assign({ ...stored }, ...parts.map(({ values }) => values))
  const next: Order = { ...merged, total: totalOf(merged), weight: weightOf(merged) }
  const isRevealed = showsStreet(sent) && sent.street === undefined && !pending.includes('street')
  // Revealed, typed in and hidden again before an Update, it looks like one that a release has hidden.
  const isDropped = !showsStreet(base) && !showsStreet(sent) && Boolean(sent.street)
  const hasNewTotal = next.total !== total && !pending.includes('total')
  const isBroken = !isValid(next) || !isValid(sent)
  const mustConflict = parts.some(({ loses }) => loses)
  const mayConflict =
    mustConflict || parts.some(({ isShared }) => isShared) || (isBroken && !equal(base, stored))
  return {
    next,
    mustConflict,
    mayConflict,
    mustRefuse:
      mustConflict || !isValid(next) || hasNewTotal || (isRevealed && !showsStreet(stored)),
    mayRefuse: mayConflict || isBroken || hasNewTotal || isRevealed || isDropped,
  }
}

export const permutations = <T>(items: T[]): T[][] =>
  items.length < 2
    ? [items]
    : items.flatMap((item, at) =>
        permutations(items.toSpliced(at, 1)).map((rest) => [item, ...rest]),
      )

/** The records that saving a post may leave. There are none if it must not be saved. */
export const outcomesOf = (stored: Order, post: Post): Order[] => {
  const { next, mustConflict } = verdictOn(stored, post)
  if (mustConflict || !isValid(next)) return []
  // A street that I revealed may be saved as I saw it, if they have hidden it since.
  const isAsSeen = showsStreet(next) && !showsStreet(stored) && post.sent.street !== undefined
  const streets = new Set([next.street, isAsSeen ? post.sent.street : next.street])
  return permutations(next.lines)
    .filter((lines) => isWellPlaced(lines, stored, post))
    .flatMap((lines) => [...streets].map((street) => ({ ...next, lines, street })))
}

/** `order` without the keys that the database gave its new lines, which `expected` cannot know. */
export const withoutNewKeys = (order: Order, expected: Order): Order => ({
  ...order,
  lines: order.lines.map(({ id, ...line }) =>
    expected.lines.some((known) => known.id === id) ? { id, ...line } : line,
  ),
})

/** What a page shows of an order. */
export const visibleIn = (order: Order) => ({
  ...Object.fromEntries(FIELDS.map((name) => [name, order[name]])),
  city: isOffered(order) ? order.city : null,
  street: showsStreet(order) ? order.street : undefined,
  tags: order.tags.filter((tag) => TAGS.includes(tag)).sort(),
  lines: order.lines.map(({ id, item, qty }) => ({ id, item, qty })),
  notes: textsOf(order),
})

/** What the page that refuses a post must show: the person's work, and elsewhere the record. */
export const replyTo = (stored: Order, post: Post, reply: Order) => {
  const { base, sent } = post
  const { next } = verdictOn(stored, post)
  const expected = visibleIn(next)
  const shown = visibleIn(reply)
  const place = (line) => shown.lines.map(nameOf).indexOf(nameOf(line))
  expected.lines.sort((a, b) => place(a) - place(b))
  const isPlaced = linesPart(stored, post).isShared || isWellPlaced(reply.lines, stored, post)
  if (!isPlaced) expected.lines = 'in another order'
  // Rows without keys that both have changed can be put together in many ways.
  const typed = textsOf(sent).filter((text) => !textsOf(base).includes(text))
  const hasTyped = typed.every((text) => shown.notes.includes(text))
  if (notesPart(stored, post).loses && hasTyped) expected.notes = shown.notes
  // A fragment brings no digests, so nothing says whether a street that it revealed was left alone.
  const isUntyped = !showsStreet(base) && [null, base.street].includes(sent.street)
  if (isUntyped && showsStreet(next) && [sent.street, stored.street].includes(reply.street))
    expected.street = shown.street
  // What was typed into a field that they have hidden is kept for its return.
  if (!showsStreet(next) && !showsStreet(stored) && streetPart(stored, post).loses)
    [expected.held, shown.held] = [sent.street, reply.street]
  return { expected, shown }
}
