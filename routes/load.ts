import type { Context } from 'hono'
import type { Data, Draft } from '../form/data.ts'
import type { FormDefinition } from '../form/define.ts'
import type { Fields } from '../form/field.ts'
import { resolveForm } from '../form/run.ts'
import { type BoundForm, bind } from '../partials/bound.ts'
import { ownQuery } from '../widgets/url.ts'
import { INSTANCE, type Intent, openSheet, type Placement, tokenOf } from './exchange.ts'
import { readQuery } from './request.ts'

export interface LoadOptions<F extends Fields> extends Placement {
  initial?: Draft<Data<F>> | null | undefined
  /** Tells apart the copies of a form that is on one page more than once. */
  instance?: string | number
}

/** The context variable that holds the form which this request was sent to. */
export const CURRENT = 'honoHtmxFormsCurrent'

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
  const sheet = current?.['~sheet']
  const same = sheet?.style.form === form && sheet.token === tokenOf(form, instance)
  const asksMore = sheet?.root.run.mode === 'show' && Object.keys(options).length > 0
  if (current && same && !asksMore) return current

  const request = readQuery(form, c, {}, new URLSearchParams(ownQuery(c)))
  const intent: Intent = request.instance === instance ? request : { mode: 'show', instance }
  const opened = await openSheet(form, c, options, intent, options.initial)
  await resolveForm(form, opened.root)
  return bind(opened)
}
