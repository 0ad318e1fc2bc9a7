import { Context } from 'hono'

/** A request's context with these variables set. */
export const contextWith = (variables: Record<string, unknown> = {}): Context => {
  const c: Context = new Context(new Request('http://localhost/'))
  for (const [name, value] of Object.entries(variables)) c.set(name, value)
  return c
}
