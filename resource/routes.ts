import { type Env, Hono } from 'hono'
import type { EditData } from '../form/definition/edit-data.ts'
import type { Fields } from '../form/definition/field.ts'
import { deleteRoutes } from './delete.tsx'
import { editRoutes } from './edit.tsx'
import { importPages } from './importing.ts'
import { listRoutes } from './list.tsx'
import type { ResourceOptions, Savable } from './options.ts'
import { KEY, resourceOf } from './resource.ts'

/**
 * A table's pages: list, new, edit, delete, export and import.
 *
 * @example
 * app.route('/orders', resourceRoutes({
 *   form,
 *   grid,
 *   record,
 *   page: ({ title, content }, c) => c.render(<><h1>{title}</h1>{content}</>),
 *   allow: (action, c) => action === 'list' || c.get('isStaff'),
 * }))
 */
export const resourceRoutes = <
  F extends Fields,
  Values,
  Columns,
  Saved extends Columns,
  E extends Env = Env,
>(
  options: ResourceOptions<F, Values, Columns, Saved, E> & NoInfer<Savable<EditData<F>, Columns>>,
): Hono<E> => {
  if (typeof options.allow !== 'function') {
    throw new Error('resourceRoutes needs `allow`, a function that says who may do what')
  }
  const resource = resourceOf(options as unknown as ResourceOptions)
  const pages = [
    ['new', '/new', editRoutes(resource, 'new')],
    ['edit', `/:${KEY}/edit`, editRoutes(resource, 'edit')],
    ['delete', `/:${KEY}/delete`, deleteRoutes(resource)],
    ['import', '/import', importPages(resource)],
  ] as const
  const app = new Hono<E>().route('/', listRoutes(resource))
  for (const [action, path, routes] of pages)
    app.use(path, resource.guard(action)).route(path, routes)
  return app
}
