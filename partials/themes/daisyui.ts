import type { Theme } from '../../form/definition/theme.ts'
import { standard } from './standard.tsx'

/**
 * daisyUI 5. It leaves spacing to Tailwind's utilities, which a page may not have, so the default
 * theme arranges the form, in daisyUI's colours. Tailwind must scan this file for its classes.
 *
 * @example
 * app.use(formDefaults({ theme: daisyui }))
 */
export const daisyui: Theme = {
  classes: {
    ...standard.classes,
    form: 'hf-daisyui',
    stepNumber: 'badge badge-sm badge-primary',
    input: 'input',
    textarea: 'textarea',
    select: 'select',
    file: 'file-input',
    range: 'range range-primary',
    checkbox: 'checkbox checkbox-primary',
    radio: 'radio radio-primary',
    primaryButton: 'btn btn-primary',
    button: 'btn',
    rowButton: 'btn btn-sm',
    view: 'hf-view hf-daisyui',
  },
}
