import type { Hono } from 'hono'
import type { AppEnv } from '../env.ts'

/** One page of the gallery. It is served at `/<slug>`, and its source is `<section>/<slug>.tsx`. */
export interface Example {
  slug: string
  title: string
  /** One sentence on what to try. */
  summary: string
  app: Hono<AppEnv> | Hono
}
