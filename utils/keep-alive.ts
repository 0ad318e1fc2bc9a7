import type { Context } from 'hono'

/** Lets `work` run to its end on a worker, which would stop it with the request. */
export const keepAlive = (c: Context, work: Promise<unknown>): void => {
  try {
    c.executionCtx.waitUntil(Promise.allSettled([work]))
  } catch {
    // Hono throws where there is no execution context. There the process outlives the reply.
  }
}
