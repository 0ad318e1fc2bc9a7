import { Hono } from 'hono'
import { defineForm, field, formDefaults, formRoutes } from 'hono-htmx-forms'
import { showcase } from '../../showcase.tsx'

// These apply to every form below the middleware.
const defaults = formDefaults({
  errors: 'inline',
  attrs: {
    all: { dir: 'auto' },
    textarea: { rows: 2 },
    required: { title: 'Required' },
    invalid: { placeholder: 'This one needs another look' },
  },
  templates: { field: ({ label, control, hint, error }) => [label, control, hint, error] },
})

const form = defineForm(
  'arrangement',
  {
    subject: field.text({ required: true, hint: 'The template puts hints under their controls.' }),
    motto: field.textarea({
      label: 'Devise',
      labelAttrs: { lang: 'fr' },
      wrapperAttrs: { title: 'A motto, in French' },
      attrs: { lang: 'fr' },
    }),
  },
  {
    prefix: 'letter',
    buttonsAt: 'both',
    buttons: [
      { label: <strong>Send</strong>, value: 'send' },
      { label: <img src="/favicon.svg" alt="Stamp" width={20} height={20} />, value: 'stamp' },
      { label: 'Clear', type: 'reset' },
      { label: 'Cancel', href: '/' },
    ],
  },
)

export default new Hono().use(defaults).route(
  '/',
  formRoutes(form, {
    ...showcase,
    onSubmit: (data, c, { button }) => showcase.onSubmit({ ...data, button }, c),
  }),
)
