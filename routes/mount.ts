// What every mounted form does with a request before, and after, it is resolved.

import { type Context, type Env, type Handler, Hono } from 'hono'
import type { Data, Draft, Names, ValidPart } from '../form/definition/data.ts'
import type { DataFor, DataMode } from '../form/definition/edit-data.ts'
import type { Fields } from '../form/definition/field.ts'
import type { FormDefinition } from '../form/definition/form.ts'
import { perRequest } from '../form/definition/settings.ts'
import type { Submission } from '../form/edits/submission.ts'
import { textAt } from '../form/resolver/input.ts'
import { isEdit } from '../form/resolver/original.ts'
import { findField } from '../form/resolver/walk.ts'
import type { Invalid } from '../form/validation/invalid.ts'
import type { BoundForm } from '../partials/bound-form.ts'
import type { RenderContext } from '../partials/context.ts'
import { PAGE_ID } from '../public/page-names.ts'
import type { MaybePromise } from '../utils/async.ts'
import { pageUrl } from './address.ts'
import { plainPage } from './default-page.tsx'
import { formRefusal } from './form-guard.ts'
import { answerFragment } from './fragments.tsx'
import { limitsOf } from './limits.ts'
import { CURRENT } from './load-form.ts'
import { type Guards, noteMounted } from './neighbours.ts'
import { checkOwner } from './page-owner.ts'
import { isPrivate, privately } from './private-page.ts'
import { createRenderContext, type MountOptions, settingsFor } from './render-context.ts'
import { actOnce, type Post } from './repeats/once.ts'
import { isResponse, needResponse, pageReply } from './reply.ts'
import { type FormRequest, readRequest } from './request.ts'
import { checkSavable } from './savable.ts'
import { explainTooLarge } from './too-large.tsx'

const NO_POST: Post = { id: '' }

type Key<F extends Fields> = (keyof F | keyof Data<F>) & string

/** A response, `invalid(…)`, or nothing, which shows the form afresh. */
type Outcome<F extends Fields> =
  | Response
  | Invalid<Names<F> | Key<F> | `${Key<F>}.${string}` | '_form'>
  // biome-ignore lint/suspicious/noConfusingVoidType: lets a handler end without `return`
  | void

/** With `'edit'` as its `Mode`, `data` has the type that it has on a form with `initial`. */
export interface RouteOptions<F extends Fields, E extends Env = Env, Mode extends DataMode = 'new'>
  extends MountOptions,
    Guards {
  /** Receives valid data. A GET form needs none: its page can read `form.data`. */
  onSubmit?(
    data: DataFor<F, Mode>,
    c: Context<E>,
    submission: Submission<DataFor<F, Mode>>,
  ): MaybePromise<Outcome<F>>
  /** Answers a button with `validate: false`. By default the form is shown afresh. */
  onCancel?(
    values: ValidPart<DataFor<F, Mode>>,
    c: Context<E>,
    button: string,
  ): MaybePromise<Outcome<F>>
  /** Draws the page around the form. By default a plain complete page. */
  page?(form: BoundForm<F>, c: Context<E>): MaybePromise<Response>
  /** The values to edit. A response, such as `c.notFound()`, ends the request. */
  initial?(c: Context<E>): MaybePromise<Draft<Data<F>> | Response | null | undefined>
}

/** The options as the routes call them, whatever the form's fields are. */
export type UntypedOptions = RouteOptions<Fields> & {
  /** After an edit conflict `onSubmit` may be called again, since it does nothing but save. */
  '~retries'?: boolean
}

/** Answers fragments and repeated posts itself, and leaves pages and submits to `respond`. */
export const mountForm = <F extends Fields, E extends Env>(
  form: FormDefinition<F>,
  options: UntypedOptions,
  respond: (context: RenderContext, request: FormRequest, post: Post) => Promise<Response>,
): Hono<E> => {
  const mounted = { form, guards: options }
  const answer = async (c: Context, request: FormRequest, post: Post): Promise<Response> => {
    const initial = options.initial && (await options.initial(c))
    if (isResponse(initial)) return initial
    await checkOwner(c, textAt(request.input, PAGE_ID), initial, () => options.initial?.(c))
    const intent = post.earlier ? { ...request, earlier: post.earlier } : request
    const context = await createRenderContext(form, c, options, intent, initial)
    if (request.mode === 'show' && isEdit(context.root)) {
      context.checkSize = (html) => checkSavable(form.id, html, limitsOf(mounted, c))
    }
    const { fragment, query } = request
    if (!fragment) return respond(context, request, post)
    const field = findField(context.root, query.get(fragment) as string)
    const refusal = await formRefusal(context, options, field ? [field.node] : [])
    return refusal ?? answerFragment(c, context, fragment, query)
  }
  const handler: Handler<E> = async (c, next) => {
    const request = await readRequest(form, c, options).catch((error) => explainTooLarge(c, error))
    if (!request) return next()
    if (request.isStray) return c.redirect((await perRequest(options.action, c)) ?? pageUrl(c), 303)
    const { mode, input, entries } = request
    if (mode !== 'submit') return answer(c, request, NO_POST)
    const pageId = textAt(input, PAGE_ID)
    if (!entries || !pageId) return answer(c, request, { id: crypto.randomUUID() })
    const user = { c, node: form['~root'], run: { settings: settingsFor(form, c) } }
    return actOnce(user, { pageId, entries }, (post) => answer(c, request, post))
  }
  noteMounted(handler, mounted)
  const app = new Hono<E>()
  app.on(['GET', 'POST'], '/', handler)
  return app
}

export const showPage = (form: BoundForm, options: UntypedOptions): Promise<Response> => {
  const context = form['~context']
  const { c, run } = context.root
  c.set(CURRENT, form)
  return pageReply(c, context, !run.drawOnly && context.root.failed, async () => {
    const page = options.page
      ? needResponse(await options.page(form, c), 'page')
      : await plainPage(form, c)
    return isPrivate(context) ? privately(page) : page
  })
}
