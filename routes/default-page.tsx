import type { Context } from 'hono'
import type { Child } from 'hono/jsx'
import { RequestContext } from 'hono/jsx-renderer'
import type { Fields } from '../form/definition/field.ts'
import { markup } from '../markup/html.tsx'
import { type BoundForm, nameOf } from '../partials/bound-form.ts'
import { Form } from '../partials/form.tsx'
import { Assets } from './assets.tsx'

const RIGHT_TO_LEFT = /^(ar|ckb|dv|fa|he|ps|sd|ug|ur|yi)\b/

export const PlainDocument = (props: { locale: string; title: string; children: Child }) => (
  <>
    {markup('<!DOCTYPE html>')}
    <html lang={props.locale} dir={RIGHT_TO_LEFT.test(props.locale) ? 'rtl' : 'ltr'}>
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta name="color-scheme" content="light dark" />
        <title>{props.title}</title>
        <Assets />
      </head>
      <body class="hf-page">
        <main>{props.children}</main>
      </body>
    </html>
  </>
)

/** The complete page that a form gets when its author gives none. */
export const plainPage = <F extends Fields>(form: BoundForm<F>, c: Context) =>
  c.html(
    <RequestContext.Provider value={c}>
      <PlainDocument locale={form.locale} title={form.pageTitle}>
        <h1 data-hf-unseen={form.title ? '' : undefined}>{nameOf(form['~context'], form.title)}</h1>
        <Form form={form} />
      </PlainDocument>
    </RequestContext.Provider>,
  )
