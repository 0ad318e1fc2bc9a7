import type { Theme } from '../../form/definition/theme.ts'

/**
 * Bootstrap 5. The page loads Bootstrap's stylesheet, and needs none of its scripts.
 *
 * @example
 * app.use(formDefaults({ theme: bootstrap }))
 */
export const bootstrap: Theme = {
  classes: {
    form: 'hf-bootstrap',
    title: 'h3 mb-3',
    intro: 'mb-3',
    caption: 'form-text mt-3',
    summary: 'alert alert-danger',
    summaryTitle: 'alert-heading h5',
    field: 'mb-2',
    tick: 'form-check mb-2',
    label: 'form-label fs-6',
    stepNumber: 'badge rounded-pill text-bg-primary',
    hint: 'form-text mt-0 mb-1',
    error: 'invalid-feedback d-block',
    input: 'form-control',
    textarea: 'form-control',
    select: 'form-select',
    file: 'form-control',
    range: 'form-range',
    display: 'form-control-plaintext',
    choice: 'form-check',
    choiceLabel: 'form-check-label',
    checkbox: 'form-check-input',
    radio: 'form-check-input',
    legend: 'fs-5 fw-semibold',
    row: 'card card-body mb-3',
    primaryButton: 'btn btn-primary',
    button: 'btn btn-secondary',
    rowButton: 'btn btn-sm btn-secondary',
    view: 'hf-view hf-bootstrap',
  },
}
