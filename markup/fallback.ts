import type { Attrs } from '../form/definition/theme.ts'

/** For a button that only visitors with scripts off need. */
export const FALLBACK: Attrs = { 'data-hf-fallback': '' }

/** For such a button in a form. It draws the form again, with no errors. */
export const UPDATE: Attrs = { name: '_action', value: 'update', formnovalidate: true, ...FALLBACK }
