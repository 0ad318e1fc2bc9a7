import { type Env, Hono } from 'hono'
import type { Fields } from '../../form/definition/field.ts'
import type { FormDefinition } from '../../form/definition/form.ts'
import type { ImportOptions } from './options.ts'
import { Receipts } from './receipts.ts'
import { respond } from './steps.ts'

export type { ImportOptions }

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
  app.on(['GET', 'POST'], '/', (c) =>
    respond(form, options as unknown as ImportOptions, receipts, c),
  )
  return app
}
