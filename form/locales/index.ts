import { de } from './de.ts'
import { en } from './en.ts'

export type { Catalogue } from './catalogue.ts'
export { de, en }

/**
 * Every catalogue, by language tag. Import languages one by one to bundle only those.
 *
 * @example
 * app.use(formDefaults({ catalogues }))
 */
export const catalogues = { de, en }
