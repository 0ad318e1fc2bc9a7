import type { Env, Hono } from 'hono'
import type { DataMode, ModeOf, OptionNames } from '../form/definition/edit-data.ts'
import type { Fields } from '../form/definition/field.ts'
import type { FormDefinition } from '../form/definition/form.ts'
import { resolve } from '../form/resolver/resolve.ts'
import { bind } from '../partials/bound-form.ts'
import { mountForm, type RouteOptions, showPage, type UntypedOptions } from './mount.ts'
import { submit } from './submit.ts'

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
export const formRoutes = <
  F extends Fields,
  E extends Env = Env,
  Given extends PropertyKey = never,
  // Inferred only from options that were declared as `RouteOptions`, which keep their mode.
  Mode extends DataMode = ModeOf<Given>,
>(
  form: FormDefinition<F>,
  options: RouteOptions<NoInfer<F>, E, Mode> & OptionNames<Given> = {},
): Hono<E> => routesFor(form, options as UntypedOptions)

export const routesFor = <E extends Env>(form: FormDefinition, options: UntypedOptions): Hono<E> =>
  mountForm(form, options, async (context, { mode, button }, post) => {
    const result = mode === 'submit' ? await submit(context, options, button, post) : undefined
    if (result?.response) return result.response
    const root = result?.root ?? context.root
    await resolve(root)
    return showPage(await bind({ ...context, root }), options)
  })
