import type { Theme } from '../../form/look.ts'

/**
 * No classes at all, for a classless stylesheet or as the start of a theme of your own.
 *
 * @example
 * app.use(formDefaults({ theme: { ...unstyled, classes: { input: 'text-box' } } }))
 */
export const unstyled: Theme = {
  classes: {},
  templates: {
    // With no CSS to do it, a block is what puts the control under its label.
    field: ({ label, hint, control, error }) => [label, hint, <div>{control}</div>, error],
  },
}
