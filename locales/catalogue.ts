import type { Template } from '../form/messages/translate.ts'
import type { en } from './en.ts'

/**
 * Every message of the forms, the widgets and the file viewer, in one language.
 *
 * @example
 * const austrian: Catalogue = { ...de, submit: 'Abschicken' }
 */
export type Catalogue = { readonly [Code in keyof typeof en]: Template }
