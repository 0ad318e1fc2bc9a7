// The 20-field form as an app, set up in each way that authors do.
import { Hono } from 'hono'
import * as v from 'valibot'
import { defineForm, Field, Form, field, formRoutes } from '../../index.ts'
import { de } from '../../locales/index.ts'
import { bootstrap } from '../../partials/themes/index.ts'
import { labelOf, OPTIONS, SELECTS, TEXTS } from '../workload.ts'
import { judge } from './by-hand.ts'
import { LeanForm } from './lean.tsx'

const schema = v.pipe(v.string(), v.minLength(2), v.maxLength(40))

const fieldsWith = ({ options = OPTIONS, each = (_name: string) => ({}) } = {}) => ({
  ...Object.fromEntries(
    TEXTS.map((name) => [name, field.text({ required: true, schema, ...each(name) })]),
  ),
  ...Object.fromEntries(
    SELECTS.map((name) => [name, field.select({ required: true, options, ...each(name) })]),
  ),
  email: field.email({ required: true, ...each('email') }),
  message: field.textarea(each('message')),
  agree: field.checkbox(each('agree')),
})
export const NAMES = Object.keys(fieldsWith())

const mounted = (fields, settings = {}, layout = undefined) =>
  formRoutes(defineForm('f', fields, settings), {
    page: (form, c) =>
      c.html(
        layout ? (
          <Form form={form}>
            {layout(form)}
            <button type="submit">Submit</button>
          </Form>
        ) : (
          <Form form={form} />
        ),
      ),
  })

const translated = (name: string) => {
  const labels = { en: labelOf(name), de: `${labelOf(name)} (de)` }
  return { label: (locale) => labels[locale] }
}

const ownControl = ({ kind, attrs, text }, children = null) =>
  kind === 'select' ? (
    <select {...attrs}>{children}</select>
  ) : kind === 'textarea' ? (
    <textarea {...attrs}>{text}</textarea>
  ) : (
    <input {...attrs} />
  )

const template = ({ label, hint, control, error }) => (
  <>
    {label}
    <div class="wrap">
      {hint}
      {control}
      {error}
    </div>
  </>
)

const kinds = fieldsWith()
const widgetFor = (name: string) => ({
  widget: ({ attrs, text, children }) =>
    ownControl({ kind: kinds[name].kind.name, attrs, text }, children),
})

export const apps = {
  'lean JSX': new Hono()
    .get('/', (c) => c.html(<LeanForm />))
    .post('/', async (c) => c.html(<LeanForm {...judge(await c.req.text())} />, 422)),
  plain: mounted(fieldsWith()),
  'translated labels and a theme': mounted(fieldsWith({ each: translated }), {
    locale: 'de',
    catalogues: { de },
    theme: bootstrap,
  }),
  "<Field> in the author's layout": mounted(fieldsWith(), {}, (form) =>
    NAMES.map((name) => (
      <div class="column">
        <Field form={form} name={name} />
      </div>
    )),
  ),
  'a template': mounted(fieldsWith(), { templates: { field: template } }),
  'functions as messages': mounted(fieldsWith(), {
    messages: { required: ({ label }) => `${label} is needed`, submit: () => 'Send' },
  }),
  // A new list each time, as from a database.
  'options from a loader': mounted(fieldsWith({ options: () => OPTIONS.slice() })),
  "the author's controls, as widgets": mounted(fieldsWith({ each: widgetFor })),
  // A menu's options by hand would be the lean JSX's own cost, so menus stay ours here.
  "the author's controls, in <Field>": mounted(fieldsWith(), {}, (form) =>
    NAMES.map((name) =>
      SELECTS.includes(name) ? (
        <Field form={form} name={name} />
      ) : (
        <Field form={form} name={name}>
          {ownControl(form.field(name))}
        </Field>
      ),
    ),
  ),
}

const constant = await (await apps.plain.request('/')).text()
apps['a constant string'] = new Hono().all('/', (c) =>
  c.html(constant, c.req.method === 'GET' ? 200 : 422),
)
