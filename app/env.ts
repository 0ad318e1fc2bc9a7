import type { Child } from 'hono/jsx'
import type { LanguageVariables } from 'hono/language'
import type { Db } from './db/schema.ts'

export interface AppEnv {
  Variables: LanguageVariables & {
    db: Db
    /** `false` once the visitor has turned scripts off. */
    scripts: boolean
    /** What stands in for `<Assets />`, if anything does. */
    assets: Child
  }
}
