import type { Context } from 'hono'
import type { Fields } from '../form/field.ts'
import { labelFromName } from '../form/open.ts'
import type { BoundForm } from '../partials/bound.ts'
import { Form } from '../partials/form.tsx'
import { markup } from '../widgets/markup.tsx'
import { Assets } from './assets.tsx'

const RIGHT_TO_LEFT = /^(ar|ckb|dv|fa|he|ps|sd|ug|ur|yi)\b/

/** The complete page that a form gets when its author gives none. */
export const plainPage = <F extends Fields>(form: BoundForm<F>, c: Context) => {
  const { locale, title } = form
  const name = typeof title === 'string' ? title : labelFromName(form['~sheet'].root.node)
  return c.html(
    <>
      {markup('<!DOCTYPE html>')}
      <html lang={locale} dir={RIGHT_TO_LEFT.test(locale) ? 'rtl' : 'ltr'}>
        <head>
          <meta charset="utf-8" />
          <meta name="viewport" content="width=device-width, initial-scale=1" />
          <meta name="color-scheme" content="light dark" />
          <title>{name}</title>
          <Assets />
        </head>
        <body class="hf-page">
          <main>
            <h1 data-hf-unseen={title ? '' : undefined}>{name}</h1>
            <Form form={form} />
          </main>
        </body>
      </html>
    </>,
  )
}
