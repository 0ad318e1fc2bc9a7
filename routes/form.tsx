import { type Context, type Env, Hono } from 'hono'
import type { Data, Draft, Names } from '../form/data.ts'
import type { FormDefinition } from '../form/define.ts'
import { complain } from '../form/errors.ts'
import type { Fields } from '../form/field.ts'
import { Invalid } from '../form/invalid.ts'
import type { MaybePromise } from '../form/maybe.ts'
import { resolveForm } from '../form/run.ts'
import type { FieldState } from '../form/state.ts'
import { type Submission, submissionOf } from '../form/submission.ts'
import { type BoundForm, bind } from '../partials/bound.ts'
import { Form } from '../partials/form.tsx'
import { openSheet, type Placement } from './exchange.ts'
import { answerFragment } from './fragments.tsx'
import { CURRENT } from './load.ts'
import { plainPage } from './page.tsx'
import { outcomeReply, pageReply } from './reply.ts'
import { type Guards, readRequest } from './request.ts'

type Key<F extends Fields> = (keyof F | keyof Data<F>) & string

/** A response, `invalid(…)`, or nothing, which shows the form afresh. */
export type Outcome<F extends Fields> =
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

/** Hands valid data to `onSubmit`. Gives its response, or leaves its errors on the form. */
export const submit = async <F extends Fields, E extends Env>(
  root: FieldState,
  onSubmit: RouteOptions<F, E>['onSubmit'],
  button: string | undefined,
): Promise<Response | undefined> => {
  const outcome = await onSubmit?.(root.value as Data<F>, root.c, submissionOf(root, button))
  if (!(outcome instanceof Invalid)) return outcome || undefined
  complain(root, outcome.complaints)
  if (!root.failed) root.fail(root.run.say('problemTitle'))
  return undefined
}

/** A fetch `Response` may come from another realm, or be a server's stand-in for one. */
export const isResponse = (value: unknown): value is Response =>
  value instanceof Response || typeof (value as Response | undefined)?.arrayBuffer === 'function'

/**
 * The routes of a form: its page, its submit and its fragments, all on the one URL where it is
 * mounted. Several forms can be mounted on the same path.
 *
 * @example
 * app.route('/signup', formRoutes(signup, {
 *   page: (form, c) => c.render(<Form form={form} />),
 *   onSubmit: async (data, c) => {
 *     await save(data)
 *     return c.redirect('/welcome', 303)
 *   },
 * }))
 */
export const formRoutes = <F extends Fields, E extends Env = Env>(
  form: FormDefinition<F>,
  options: RouteOptions<NoInfer<F>, E> = {},
): Hono<E> => {
  const app = new Hono<E>()
  app.on(['GET', 'POST'], '/', async (c, next) => {
    const request = await readRequest(form, c, options)
    if (!request) return next()
    const initial = await options.initial?.(c)
    if (isResponse(initial)) return initial
    const { action, locale } = options
    const sheet = await openSheet(form, c, { ...request, initial, action, locale })
    if (request.fragment) return answerFragment(c, sheet, request.fragment, request.query)

    const { root } = sheet
    await resolveForm(form, root)
    const submitted = request.mode === 'submit'
    if (submitted && !root.failed) {
      const response = await submit(root, options.onSubmit, request.button)
      const done = !root.failed && c.req.method === 'POST'
      if (response || done) return outcomeReply(c, sheet, response ?? c.redirect(sheet.home, 303))
    }
    const bound = await bind<F>(sheet)
    ;(c as Context).set(CURRENT, bound)
    return pageReply(c, sheet, submitted && root.failed, () =>
      options.page ? options.page(bound, c) : plainPage(bound, <Form form={bound} />, c),
    )
  })
  return app
}
