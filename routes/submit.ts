import type { Env } from 'hono'
import { HTTPException } from 'hono/http-exception'
import type { Data, ValidPart } from '../form/definition/data.ts'
import type { Fields } from '../form/definition/field.ts'
import { noteEdit } from '../form/edits/changes-in.ts'
import { compare } from '../form/edits/compare.ts'
import { conflictForm, isConflict } from '../form/edits/conflict.ts'
import { isOutdated, outdatedForm } from '../form/edits/outdated.ts'
import { type Submission, submissionOf } from '../form/edits/submission.ts'
import { problem } from '../form/messages/translate.ts'
import type { FieldState } from '../form/resolver/field-state.ts'
import { resolve } from '../form/resolver/resolve.ts'
import { rerun, resolveForm } from '../form/resolver/run.ts'
import { validValueOf } from '../form/resolver/valid-values.ts'
import { addErrors } from '../form/validation/errors.ts'
import { Invalid } from '../form/validation/invalid.ts'
import type { RenderContext } from '../partials/context.ts'
import type { RouteOptions } from './mount.ts'
import { isResponse, needResponse, outcomeReply } from './reply.ts'

/** The reply, or else the form to draw. */
type Result = { response: Response; root?: undefined } | { response?: undefined; root: FieldState }

/** The record may have changed even since this request began. If it has gone, there is none. */
const reload = async <F extends Fields, E extends Env>(
  options: RouteOptions<F, E>,
  { c }: FieldState,
): Promise<unknown> => {
  try {
    const initial = await options.initial?.(c)
    return isResponse(initial) ? undefined : initial
  } catch (error) {
    if (error instanceof HTTPException) return undefined
    throw error
  }
}

const cancel = async <F extends Fields, E extends Env>(
  context: RenderContext,
  { onCancel }: RouteOptions<F, E>,
  button: string,
): Promise<Response> => {
  const { root, mountUrl } = context
  if (onCancel) await resolve(root)
  const outcome = await onCancel?.(validValueOf(root) as ValidPart<Data<F>>, root.c, button)
  const response = outcome ? needResponse(outcome, 'onCancel') : root.c.redirect(mountUrl, 303)
  return outcomeReply(root.c, context, response)
}

/** Validates everything and calls `onSubmit`. */
export const submit = async <F extends Fields, E extends Env>(
  context: RenderContext,
  options: RouteOptions<F, E>,
  button: string | undefined,
): Promise<Result> => {
  const { root } = context
  const { form } = context.renderer
  const { c } = root
  if (form.options.buttons?.some(({ validate, value }) => validate === false && value === button)) {
    return { response: await cancel(context, options, button as string) }
  }
  await resolveForm(form, root)
  if (root.failed) return { root }
  const edit = await compare(root)
  if (isOutdated(edit)) return { root: await outdatedForm(form, edit) }
  if (await isConflict(form, edit)) return { root: await conflictForm(form, edit) }

  noteEdit(c, edit)
  const submission = submissionOf(edit, button) as Submission<Data<F>>
  const outcome = await options.onSubmit?.(root.value as Data<F>, c, submission)
  if (!(outcome instanceof Invalid)) {
    if (!outcome && c.req.method !== 'POST') return { root }
    const response = outcome ? needResponse(outcome, 'onSubmit') : c.redirect(context.mountUrl, 303)
    return { response: outcomeReply(c, context, response) }
  }

  addErrors(root, outcome.complaints)
  // A refusal that names no error is still a refusal.
  if (!root.failed) root.fail(problem('invalid'))
  const initial = root.problems[0]?.code === 'editConflict' && (await reload(options, root))
  if (!initial) return { root }
  const latest = rerun(root, { initial })
  await resolve(latest)
  return { root: await conflictForm(form, await compare(latest)) }
}
