import type { Context } from 'hono'
import { own } from './collections.ts'

/**
 * For a handler that replies with a stream. Once it has returned, Hono 5 would give the path
 * parameters of the middleware around it, and a `scope` would lose its tenant.
 */
export const keepParams = ({ req }: Context): void => {
  const params: Record<string, string> = req.param()
  Object.assign(req, { param: (name?: string) => (name ? own(params, name) : { ...params }) })
}
