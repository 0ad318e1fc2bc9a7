import type { Context } from 'hono'
import { HTTPException } from 'hono/http-exception'
import type { Data, Draft } from '../form/definition/data.ts'
import type { Fields } from '../form/definition/field.ts'
import type { FormDefinition } from '../form/definition/form.ts'
import { perRequest } from '../form/definition/settings.ts'
import { resolveForm } from '../form/resolver/run.ts'
import { ownPath, ownQuery } from '../markup/url.ts'
import { type BoundForm, bind } from '../partials/bound-form.ts'
import { formsOnPath } from './neighbours.ts'
import { isPrivate, keepPrivate } from './private-page.ts'
import {
  createRenderContext,
  type FormIntent,
  INSTANCE,
  type MountOptions,
  tokenOf,
} from './render-context.ts'
import { isResponse } from './reply.ts'
import { readQuery } from './request.ts'

export interface LoadOptions<F extends Fields> extends MountOptions {
  initial?: Draft<Data<F>> | null | undefined
  /** Tells apart the copies of a form that is on one page more than once. */
  instance?: string | number
}

/** The context variable that holds the form which this request was sent to. */
export const CURRENT = 'honoHtmxFormsCurrent'

/** A form that is mounted on this very path edits what its own `initial` gives, unless told otherwise. */
const withMountedInitial = async <F extends Fields>(
  form: FormDefinition<F>,
  c: Context,
  options: LoadOptions<F>,
): Promise<MountOptions & { initial?: unknown }> => {
  const own = 'initial' in options ? undefined : formsOnPath(c).find((each) => each.form === form)
  if (!own?.guards.initial) return options
  const action = await perRequest(options.action, c)
  if (action !== undefined && action.split(/[?#]/, 1)[0] !== ownPath(c)) return options
  const initial = await own.guards.initial(c)
  if (isResponse(initial)) throw new HTTPException(initial.status as 404, { res: initial })
  return { stored: own.guards.stored, ...options, initial }
}

/**
 * A form to draw on any page. If this request was sent to that very form, it comes with what
 * was typed and its errors.
 *
 * @example
 * app.get('/', async (c) => {
 *   const form = await loadForm(newsletter, c, { action: '/newsletter' })
 *   return c.render(<Form form={form} />)
 * })
 */
export const loadForm = async <F extends Fields>(
  form: FormDefinition<F>,
  c: Context,
  options: LoadOptions<F> = {},
): Promise<BoundForm<F>> => {
  const instance = options.instance?.toString()
  if (instance !== undefined && !INSTANCE.test(instance)) {
    throw new Error(`Form "${form.id}": an instance is up to 100 letters, digits, _ and -`)
  }
  const current: BoundForm<F> | undefined = c.get(CURRENT)
  const context = current?.['~context']
  const same = context?.renderer.form === form && context.token === tokenOf(form, instance)
  const asksMore = context?.root.run.mode === 'show' && Object.keys(options).length > 0
  if (current && same && !asksMore) return current
  // Any copy of the form shows that its page admits this visitor.
  if (current && context?.dryRun?.subject === form) return current

  const request = readQuery(form, c, {}, new URLSearchParams(ownQuery(c)))
  const intent: FormIntent = request.instance === instance ? request : { mode: 'show', instance }
  const { initial, ...placement } = await withMountedInitial(form, c, options)
  const opened = await createRenderContext(form, c, placement, intent, initial)
  await resolveForm(form, opened.root)
  if (isPrivate(opened)) keepPrivate(c)
  return bind(opened)
}
