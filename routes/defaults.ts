import type { MiddlewareHandler } from 'hono'
import { appSettings, DEFAULTS, mergeSettings, type Settings } from '../form/definition/settings.ts'

/**
 * Middleware that gives every form and widget below it the same settings. A form's own win.
 *
 * @example
 * app.use(formDefaults({ theme: bootstrap, catalogues: { de, fr } }))
 */
export const formDefaults = (settings: Settings): MiddlewareHandler => {
  const frozen = Object.freeze({ ...settings })
  return (c, next) => {
    c.set(DEFAULTS, mergeSettings(appSettings(c), frozen))
    return next()
  }
}
