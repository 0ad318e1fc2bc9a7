import type { Theme } from '../../form/definition/theme.ts'

/**
 * No look at all, for a classless stylesheet or as the start of a theme of your own. Its one
 * class puts labels on their own line.
 *
 * @example
 * app.use(formDefaults({ theme: { classes: { ...unstyled.classes, input: 'text-box' } } }))
 */
export const unstyled: Theme = { classes: { form: 'hf-unstyled' } }
