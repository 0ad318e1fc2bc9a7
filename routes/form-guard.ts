// Asks a form's `page` whether it would show the form to this visitor.
import type { Node } from '../form/definition/plan.ts'
import { resolve } from '../form/resolver/resolve.ts'
import { rerun } from '../form/resolver/run.ts'
import { type BoundForm, bind } from '../partials/bound-form.ts'
import type { RenderContext } from '../partials/context.ts'
import { type DryRun, newDryRun } from '../partials/dry-run.ts'
import { CURRENT } from './load-form.ts'
import type { UntypedOptions } from './mount.ts'
import { pageRefusal } from './page-guard.ts'
import { needResponse } from './reply.ts'

/** The form, telling the dry run what the page reads of it. */
const watched = (form: BoundForm, { read }: DryRun): BoundForm =>
  new Proxy(form, {
    get(target, name) {
      if (name === 'errors' || name === 'data' || name === 'values') read.add('verdict')
      if (name === 'field' || name === 'fields') read.add('fields')
      return Reflect.get(target, name)
    },
  })

/**
 * What `page` answers if it turns this visitor away from the form, or from one `field` of it. The
 * page gets the form unresolved, which calls no loader, unless it turns out to read the fields.
 */
export const formRefusal = async (
  context: RenderContext,
  { page }: UntypedOptions,
  field?: Node,
): Promise<Response | undefined> => {
  if (!page) return undefined
  const { c, run } = context.root
  const { form: definition } = context.renderer
  const root = rerun(context.root, { mode: 'show', input: undefined, partial: false })

  const ask = async (dryRun: DryRun) => {
    const bound = await bind({ ...context, root, dryRun })
    const form = watched(Object.assign(bound, { submitted: run.mode === 'submit' }), dryRun)
    c.set(CURRENT, form)
    try {
      return await pageRefusal(c, dryRun, async () => needResponse(await page(form, c), 'page'))
    } finally {
      c.set(CURRENT, undefined)
    }
  }

  const first = newDryRun(definition, field)
  const [answer] = await Promise.allSettled([ask(first)])
  if (first.read.has('fields')) {
    await resolve(root)
    return ask(newDryRun(definition, field))
  }
  if (answer.status === 'rejected') throw answer.reason
  return answer.value
}
