import { ar } from './ar.ts'
import { de } from './de.ts'
import { en } from './en.ts'
import { es } from './es.ts'
import { fr } from './fr.ts'
import { it } from './it.ts'
import { ja } from './ja.ts'
import { nl } from './nl.ts'
import { pl } from './pl.ts'
import { pt } from './pt.ts'
import { zh } from './zh.ts'

export type { Catalogue } from './catalogue.ts'
export { ar, de, en, es, fr, it, ja, nl, pl, pt, zh }

/**
 * Every catalogue, by language tag. All but English are model-written translations. Import
 * languages one by one to bundle only those.
 *
 * @example
 * app.use(formDefaults({ catalogues }))
 */
export const catalogues = { en, de, fr, es, pt, it, nl, pl, ja, zh, ar }
