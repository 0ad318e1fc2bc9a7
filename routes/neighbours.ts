// The forms that are mounted on the same path, any of which a post may be meant for.
import type { Context } from 'hono'
import { matchedRoutes } from 'hono/route'
import { findTargetHandler } from 'hono/utils/handler'
import type { FormDefinition } from '../form/definition/form.ts'
import type { Settings } from '../form/definition/settings.ts'
import type { UntypedOptions } from './mount.ts'

export type Guards = Pick<Settings, 'limits' | 'trustedOrigins'>

export interface Mounted {
  form: FormDefinition
  guards: Guards & Pick<UntypedOptions, 'initial' | 'stored'>
}

const byHandler = new WeakMap<object, Mounted>()

export const noteMounted = (handler: object, mounted: Mounted): void => {
  byHandler.set(handler, mounted)
}

/** The forms that are mounted on this request's path, from the handler at `start` on. */
export const formsOnPath = (c: Context, start = 0): Mounted[] => {
  try {
    return matchedRoutes(c)
      .slice(start)
      .flatMap(({ handler }) => byHandler.get(findTargetHandler(handler)) ?? [])
  } catch {
    // The app runs on a second copy of Hono, as with a linked package, and its routes are private.
    return []
  }
}
