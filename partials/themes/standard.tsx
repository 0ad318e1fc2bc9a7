import type { Part, Templates, Theme } from '../../form/definition/theme.ts'

const PARTS: readonly Part[] = [
  ...(['form', 'title', 'intro', 'caption', 'summary', 'summaryTitle', 'view'] as const),
  ...([
    'field',
    'tick',
    'label',
    'stepNumber',
    'hint',
    'error',
    'group',
    'legend',
    'fields',
  ] as const),
  ...(['input', 'textarea', 'select', 'file', 'range', 'display', 'checkbox', 'radio'] as const),
  ...(['choices', 'choice', 'row', 'buttons', 'primaryButton', 'button', 'rowButton'] as const),
]

/**
 * Each part's class is its own name: `primaryButton` is `hf-primary-button`.
 *
 * @example
 * formDefaults({ theme: { classes: { ...standard.classes, primaryButton: 'cta' } } })
 */
export const standard: Theme = {
  classes: Object.fromEntries(
    PARTS.map((part) => [part, `hf-${part.replace(/[A-Z]/, '-$&').toLowerCase()}`]),
  ),
}

/** What a theme's templates replace. */
export const templates: Templates = {
  form: ({ heading, summary, fields, buttons, caption }) => [
    heading,
    summary,
    fields,
    buttons,
    caption,
  ],
  field: ({ label, hint, control, error }) => [label, hint, control, error],
  tick: ({ label, hint, control, error }) => [control, label, hint, error],
  fieldset: ({ label, hint, control, error }) => [label, hint, control, error],
  row: ({ fields, buttons }) => [fields, buttons],
  summary: ({ title, list }) => [title, list],
}
