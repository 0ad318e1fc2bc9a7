import type { Env, Hono } from 'hono'
import type { FormDefinition } from '../form/define.ts'
import type { Fields } from '../form/field.ts'
import { settle } from '../form/resolve.ts'
import { bind } from '../partials/bound.ts'
import { mountForm, type RouteOptions, showPage, submit } from './handler.ts'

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
): Hono<E> =>
  mountForm<F, E>(form, options, async (sheet, { mode, button }) => {
    const response = mode === 'submit' && (await submit<F, E>(sheet, options, button))
    if (response) return response
    await settle(sheet.root)
    return showPage<F, E>(await bind(sheet), options)
  })
