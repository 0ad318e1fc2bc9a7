// A submit saves what the person saw and did, or it saves nothing and says why.
import type { Context } from 'hono'
import { HTTPException } from 'hono/http-exception'
import type { FormDefinition } from '../form/definition/form.ts'
import type { Node } from '../form/definition/plan.ts'
import { answersTo } from '../form/edits/answers.ts'
import { allEdits, type Edit } from '../form/edits/edit.ts'
import { judge, savedDigests } from '../form/edits/judge.ts'
import { dataOf, submissionOf } from '../form/edits/submission.ts'
import { askAboutUnseen, warnBeforeCancel } from '../form/edits/unseen.ts'
import { Problem, problem } from '../form/messages/translate.ts'
import { type Answer, handOver } from '../form/records/changes.ts'
import { forgetLoaded, loadedIn } from '../form/records/loaded.ts'
import { orUnreadRefusal } from '../form/records/refusals.ts'
import type { FieldState } from '../form/resolver/field-state.ts'
import { resolve } from '../form/resolver/resolve.ts'
import { rerun, sharing } from '../form/resolver/run.ts'
import { addErrors } from '../form/validation/errors.ts'
import { noteGuess } from '../form/validation/guesses.ts'
import { Invalid } from '../form/validation/invalid.ts'
import type { RenderContext } from '../partials/context.ts'
import { pause } from '../utils/async.ts'
import { toArray } from '../utils/collections.ts'
import { printOf, same } from '../utils/same.ts'
import { flagAccepted } from './accepted.ts'
import { formRefusal } from './form-guard.ts'
import type { UntypedOptions } from './mount.ts'
import type { Post } from './repeats/once.ts'
import { isResponse, needResponse, outcomeReply } from './reply.ts'

/** The reply, or else the form to draw. */
type Result = { response: Response; root?: undefined } | { response?: undefined; root: FieldState }

/** How often `resourceRoutes` tries a save again after a conflict. In each round one rival save succeeds. */
const MOST_ROUNDS = 20

/** The record may have changed even since this request began. If it has gone, there is none. */
const reload = async ({ initial }: UntypedOptions, c: Context): Promise<unknown> => {
  forgetLoaded(c)
  try {
    const values = await initial?.(c)
    return isResponse(values) ? undefined : values
  } catch (error) {
    if (error instanceof HTTPException) return undefined
    throw error
  }
}

/**
 * A value that an author's `initial` makes up on each call, such as the time, is no other editor's
 * work. This gives the values without those, if there are any.
 */
const withoutSelfMoving = async (options: UntypedOptions, { c, initial }: FieldState) => {
  if (options.stored || loadedIn(c).size > 0) return undefined
  let last = Object(initial)
  let moving = Object.keys(last)
  // Twice, since another editor may well have saved between two calls.
  for (let call = 0; call < 2 && moving.length > 0; call++) {
    await pause(2)
    const next = Object(await reload(options, c))
    moving = moving.filter((key) => printOf(last[key]) !== printOf(next[key]))
    last = next
  }
  if (moving.length === 0) return undefined
  return { ...Object(initial), ...Object.fromEntries(moving.map((key) => [key, undefined])) }
}

const isEditConflict = ({ complaints }: Invalid<string>): boolean =>
  toArray<unknown>(complaints._form).some(
    (item) => item instanceof Problem && item.code === 'editConflict',
  )

/** The form with a handler's errors. Its options are loaded again, as a race for one may be the cause. */
const refusedForm = async (
  judged: FieldState,
  { complaints }: Invalid<string>,
): Promise<FieldState> => {
  const root = rerun(judged, { once: sharing(), isChecked: true })
  await resolve(root)
  const own = new Map(root.all().map((field) => [field, field.problems]))
  root.clearProblems()
  addErrors(root, complaints)
  // A refusal that names no error is still a refusal.
  if (!root.failed) root.fail(problem('invalid'))
  for (const [field, problems] of own) if (field.problems.length === 0) field.problems = problems
  return root
}

/** The form as it was sent, under a new id so that it can be sent again on purpose. */
const receivedForm = async (page: FieldState): Promise<FieldState> => {
  const root = rerun(page, { page: { ...page.run.page, id: undefined }, isChecked: true })
  await resolve(root)
  root.clearProblems()
  root.fail(problem('alreadySent'))
  return root
}

/** The fields whose controls the person changed, as opposed to those that follow from them. */
const typedIn = (sent: Edit): Node[] => {
  const typed = allEdits(sent).filter(
    ({ field, mine, parts, list }) =>
      mine && field.shown && !field.unbound && (list || parts.length === 0),
  )
  return [...new Set(typed.map(({ field }) => field.node))]
}

const skipsValidation = ({ options }: FormDefinition, button: string | undefined) =>
  options.buttons?.some(({ validate, value }) => validate === false && value === button) === true

/** Judges the post, and calls `onSubmit`, or `onCancel` for a button that skips validation. */
export const submit = async (
  context: RenderContext,
  options: UntypedOptions,
  button: string | undefined,
  post: Post,
): Promise<Result> => {
  const { form } = context.renderer
  const { c } = context.root
  const isCancel = skipsValidation(form, button)
  const replyWith = (outcome: unknown) => {
    const handler = isCancel ? 'onCancel' : 'onSubmit'
    const response = outcome ? needResponse(outcome, handler) : c.redirect(context.mountUrl, 303)
    return { response: outcomeReply(c, context, response) }
  }
  const handle = (root: FieldState, answers: Answer) => {
    const data = dataOf(root, answers)
    return isCancel
      ? options.onCancel?.(data, c, button as string)
      : options.onSubmit?.(data, c, submissionOf(root, answers, { id: post.id, button }))
  }
  if (isCancel && !options.onCancel) return replyWith(undefined)
  if (post.wasReceived) return { root: await receivedForm(context.root) }

  // A submit that fails meets the page's own guard when it is drawn again, and so does one with no handler.
  let isAdmitted = !isCancel && !options.onSubmit
  let page = context.root
  for (let round = 1; ; round++) {
    const { root, edit, sent } = await judge(form, page, { runsCheck: !isCancel })
    const steady = round === 1 && sent?.theirs && (await withoutSelfMoving(options, page))
    if (steady) {
      page = rerun(page, { initial: steady })
      continue
    }
    if (!isCancel && !root.failed) await askAboutUnseen(root)
    if (!edit || !sent || (isCancel ? warnBeforeCancel(root) : root.failed)) return { root }

    if (!isAdmitted) {
      const refusal = await formRefusal(context, options, typedIn(sent))
      if (refusal) return { response: outcomeReply(c, context, refusal) }
      isAdmitted = true
    }
    const answers = await answersTo(edit)
    await post.begin?.()
    handOver(c, answers)
    noteGuess(c)
    const outcome = await orUnreadRefusal(c, () => handle(root, answers))
    if (!(outcome instanceof Invalid)) {
      if (!outcome && !isCancel && c.req.method !== 'POST') return { root }
      const { response } = replyWith(outcome)
      post.accept?.(page.run.page.drawn && savedDigests(sent))
      return { response: flagAccepted(c, page.run.page.id, response) }
    }
    if (!isEditConflict(outcome) || !options.initial)
      return { root: await refusedForm(root, outcome) }

    const judged = page.initial
    page = rerun(page, { initial: await reload(options, c), once: sharing() })
    if (options['~retries'] && round < MOST_ROUNDS && !same(judged, page.initial)) continue
    return { root: (await judge(form, page, { isRefused: true })).root }
  }
}
