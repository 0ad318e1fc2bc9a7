import { type Context, type Env, Hono } from 'hono'
import type { Fields } from '../../form/definition/field.ts'
import type { FormDefinition } from '../../form/definition/form.ts'
import { languageOf } from '../../form/definition/settings.ts'
import { markup } from '../../markup/html.tsx'
import { newDryRun } from '../../partials/dry-run.ts'
import { pageRefusal } from '../../routes/page-guard.ts'
import { needResponse } from '../../routes/reply.ts'
import { importMessages } from './messages.ts'
import type { ImportOptions } from './options.ts'
import { Receipts } from './receipts.ts'
import { respond } from './steps.ts'

export type { ImportOptions }

/** What `page` answers if it turns this visitor away. A step draws it only after its work is done. */
const importRefusal = async ({ page }: ImportOptions, c: Context) => {
  if (!page) return undefined
  const title = (await languageOf(c, importMessages)).say('importTitle')
  const dryRun = newDryRun(page)
  return pageRefusal(c, dryRun, async () =>
    needResponse(await page({ title, content: markup(dryRun.marker) }, c), 'page'),
  )
}

/**
 * Pages that import a CSV file through a form's rules: upload, columns, preview and result.
 *
 * @example
 * app.route('/customers/import', importRoutes(customer, {
 *   onImport: (data) => saveCustomer(data),
 * }))
 */
export const importRoutes = <F extends Fields, Stored extends object = object, E extends Env = Env>(
  form: FormDefinition<F>,
  options: ImportOptions<NoInfer<F>, Stored, E>,
): Hono<E> => {
  const receipts = new Receipts()
  const app = new Hono<E>()
  const untyped = options as unknown as ImportOptions
  app.on(['GET', 'POST'], '/', async (c) => {
    const refusal = c.req.method === 'POST' && (await importRefusal(untyped, c))
    return refusal || respond(form, untyped, receipts, c)
  })
  return app
}
