// What every mounted form does with a request before, and after, it is resolved.
import { type Context, type Env, Hono } from 'hono'
import type { Data, Draft, Names } from '../form/data.ts'
import type { FormDefinition } from '../form/define.ts'
import { complain } from '../form/errors.ts'
import type { Fields } from '../form/field.ts'
import { Invalid } from '../form/invalid.ts'
import type { MaybePromise } from '../form/maybe.ts'
import { problem } from '../form/messages.ts'
import { resolveForm } from '../form/run.ts'
import { type Submission, submissionOf } from '../form/submission.ts'
import type { BoundForm } from '../partials/bound.ts'
import type { Sheet } from '../partials/sheet.ts'
import { openSheet, type Placement } from './exchange.ts'
import { answerFragment } from './fragments.tsx'
import { CURRENT } from './load.ts'
import { plainPage } from './page.tsx'
import { outcomeReply, pageReply } from './reply.ts'
import { type FormRequest, type Guards, readRequest } from './request.ts'

type Key<F extends Fields> = (keyof F | keyof Data<F>) & string

/** A response, `invalid(…)`, or nothing, which shows the form afresh. */
type Outcome<F extends Fields> =
  | Response
  | Invalid<Names<F> | Key<F> | `${Key<F>}.${string}` | '_form'>
  // biome-ignore lint/suspicious/noConfusingVoidType: lets a handler end without `return`
  | void

export interface RouteOptions<F extends Fields, E extends Env = Env> extends Placement, Guards {
  /** Receives valid data. A GET form needs none: its page can read `form.data`. */
  onSubmit?(data: Data<F>, c: Context<E>, submission: Submission): MaybePromise<Outcome<F>>
  /** Draws the page around the form. By default a plain complete page. */
  page?(form: BoundForm<F>, c: Context<E>): MaybePromise<Response>
  /** The values to edit. A response, such as `c.notFound()`, ends the request. */
  initial?(c: Context<E>): MaybePromise<Draft<Data<F>> | Response | null | undefined>
}

/** `instanceof` misses a server's own stand-in for `Response`, and the reverse. */
const isResponse = (value: unknown): value is Response =>
  typeof (value as Response | undefined)?.arrayBuffer === 'function'

const needResponse = (value: unknown, from: string): Response => {
  if (isResponse(value)) return value
  throw new Error(`${from} must return a Response. Wrap JSX in c.html() or c.render()`)
}

/** Answers fragments itself, and leaves pages and submits to `respond`. */
export const mountForm = <F extends Fields, E extends Env>(
  form: FormDefinition<F>,
  options: RouteOptions<F, E>,
  respond: (sheet: Sheet, request: FormRequest) => Promise<Response>,
): Hono<E> => {
  const app = new Hono<E>()
  app.on(['GET', 'POST'], '/', async (c, next) => {
    const request = await readRequest(form, c, options)
    if (!request) return next()
    const initial = options.initial && (await options.initial(c))
    if (isResponse(initial)) return initial
    const sheet = await openSheet(form, c, options, request, initial)
    return request.fragment
      ? answerFragment(c, sheet, request.fragment, request.query)
      : respond(sheet, request)
  })
  return app
}

/** Validates everything and calls `onSubmit`. Gives no response if the form must be drawn. */
export const submit = async <F extends Fields, E extends Env>(
  sheet: Sheet,
  options: RouteOptions<F, E>,
  button: string | undefined,
): Promise<Response | undefined> => {
  const { root, style } = sheet
  const { c } = root
  await resolveForm(style.form, root)
  if (root.failed) return undefined
  const outcome = await options.onSubmit?.(root.value as Data<F>, c, submissionOf(root, button))
  if (outcome instanceof Invalid) {
    complain(root, outcome.complaints)
    // A refusal that names no error is still a refusal.
    if (!root.failed) root.fail(problem('invalid'))
    return undefined
  }
  if (!outcome && c.req.method !== 'POST') return undefined
  return outcomeReply(
    c,
    sheet,
    outcome ? needResponse(outcome, 'onSubmit') : c.redirect(sheet.home, 303),
  )
}

export const showPage = <F extends Fields, E extends Env>(
  form: BoundForm<F>,
  options: RouteOptions<F, E>,
): Promise<Response> => {
  const sheet = form['~sheet']
  const { c, run } = sheet.root
  c.set(CURRENT, form)
  return pageReply(c, sheet, !run.lenient && sheet.root.failed, async () =>
    options.page ? needResponse(await options.page(form, c), 'page') : plainPage(form, c),
  )
}
