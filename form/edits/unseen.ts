// A value that the person has not seen is shown before it is saved: a total that has moved, a
// question that this submit revealed, or what a kind has to warn of.
import { digest } from '../../utils/digest.ts'
import { printOf } from '../../utils/same.ts'
import { type Problem, problem } from '../messages/translate.ts'
import { parentsDigest, shownDigest, showsServerValue } from '../resolver/digests.ts'
import type { FieldState } from '../resolver/field-state.ts'
import { wasUntickedInVain } from '../resolver/locked-ticks.ts'
import {
  around,
  HIDDEN,
  hadOtherFields,
  isPending,
  presenceOf,
  seenOnPage,
} from '../resolver/page.ts'
import { wasFilledUnseen } from '../resolver/prefill.ts'
import { loadForDrawing } from '../resolver/walk.ts'
import { titleOf } from './conflict.ts'

/** A value that differs yet again after this many askings moves by itself, as a clock does. */
const MOST_ASKINGS = 2

const isRevealed = (field: FieldState): boolean => {
  const { input, offered, options } = field
  if (presenceOf(field) === 'hidden') return presenceOf(around(field) as FieldState) !== 'hidden'
  if (options.whenEmpty === 'hide' && seenOnPage(field) === HIDDEN) return offered.length > 0
  // A release may have added it, and a box that was not there sends what an unticked one does.
  return !input && !field.unbound && Boolean(options.default) && hadOtherFields(field)
}

const changeMessage = (field: FieldState, value: unknown): Problem =>
  typeof value === 'string' && value
    ? problem('unseenValue', { label: titleOf(field), value })
    : problem('unseenChange', { label: titleOf(field) })

const movedValue = (field: FieldState): Problem[] => {
  const [seen, parents, askings] = seenOnPage(field)?.split('.') ?? []
  if (seen === undefined || seen === shownDigest(field)) return []
  const count = parents === parentsDigest(field) ? Number(askings) : 0
  if (count >= MOST_ASKINGS) return []
  field.seen = [shownDigest(field), parentsDigest(field), count + 1].join('.')
  return [changeMessage(field, field.node.kind.load ? field.loaded : field.text)]
}

const warn = (field: FieldState): void => {
  const warning = field.node.kind.warn?.(field)
  if (!warning) return
  field.seen = digest(printOf(warning.params))
  if (field.seen !== seenOnPage(field)) field.fail(warning)
}

/** For a button that skips validation, and may still save. Tells whether there is a warning to show. */
export const warnBeforeCancel = (root: FieldState): boolean => {
  const fields = root.all()
  const valid = fields.filter((field) => field.shown && field.node.kind.warn && !field.failed)
  for (const field of valid) warn(field)
  if (!valid.some((field) => field.failed)) return false
  for (const field of fields) if (!valid.includes(field)) field.problems = []
  return true
}

/** A page that comes back has empty password boxes, and nothing else would ask for an optional one. */
export const askForPasswords = (root: FieldState): void => {
  for (const field of root.all()) {
    const { node, options, filled, unbound, failed } = field
    const isLost = node.kind.secret && filled && !unbound && !failed && !options.refill
    if (isLost && !options.required) field.fail(problem('passwordAgain'))
  }
}

const isInSpareRow = (field: FieldState | undefined): boolean =>
  field !== undefined && (field.spare || isInSpareRow(field.container))

/**
 * Fails a valid form if it has anything that the person has yet to see. What the script was still
 * fetching is not asked about, and neither are values if a wizard's `review` is still to show them.
 */
export const askAboutUnseen = async (root: FieldState, beforeReview = false): Promise<void> => {
  if (root.run.inUrl) return
  const fields = root.all().filter((field) => field.shown && field.node.kind.frame !== 'none')
  const asked = fields.filter(
    (field) => field.container && !isPending(field) && !isInSpareRow(field),
  )
  for (const field of fields) warn(field)
  for (const field of asked) if (isRevealed(field)) field.fail(problem('revealed'))
  const values = beforeReview ? [] : asked.filter(({ node }) => showsServerValue(node))
  await loadForDrawing(values.filter(seenOnPage))
  const filled = beforeReview ? [] : asked.filter(wasFilledUnseen)
  const news = [
    ...filled.map((field) => changeMessage(field, field.node.kind.choices ? '' : field.text)),
    ...values.flatMap(movedValue),
    ...asked.filter(wasUntickedInVain).map((field) => changeMessage(field, '')),
  ]
  if (news.length === 0 && !root.failed) return
  root.fail([problem('unseen'), ...news])
  askForPasswords(root)
}
