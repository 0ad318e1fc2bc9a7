import { core } from './core.ts'
import { chooser } from './data.ts'
import { uploads } from './uploads.ts'
import { values } from './values.ts'

/** The messages of forms. Widgets bring their own, so that an app without them carries none. */
export const english = { ...core, ...values, ...chooser, ...uploads }
