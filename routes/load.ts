import type { Context } from 'hono'
import type { Data, Draft } from '../form/data.ts'
import type { FormDefinition } from '../form/define.ts'
import type { Fields } from '../form/field.ts'
import { resolveForm } from '../form/run.ts'
import { type BoundForm, bind } from '../partials/bound.ts'
import { ownQuery } from '../widgets/url.ts'
import { openSheet, type Placement } from './exchange.ts'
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
  options: LoadOptions<NoInfer<F>> = {},
): Promise<BoundForm<F>> => {
  const instance = options.instance?.toString()
  const current: BoundForm<F> | undefined = c.get(CURRENT)
  const sheet = current?.['~sheet']
  const token = instance ? `${form.id}.${instance}` : form.id
  const untouched = sheet?.root.run.mode === 'show' && Object.keys(options).length > 0
  if (current && sheet?.style.form === form && sheet.token === token && !untouched) return current

  const request = readQuery(form, new URLSearchParams(ownQuery(c)))
  const sent = request.instance === instance ? request : { mode: 'show' as const }
  const opened = await openSheet(form, c, { ...options, ...sent, instance })
  await resolveForm(form, opened.root)
  return bind(opened)
}
