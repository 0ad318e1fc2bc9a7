import { Hono } from 'hono'
import { defineForm, Form, field, formRoutes } from 'hono-htmx-forms'
import * as themes from 'hono-htmx-forms/themes'
import type { AppEnv } from '../../env.ts'
import { Submitted } from '../../showcase.tsx'
import { stylesheets, themePage } from '../../theme-page.tsx'

const fields = {
  email: field.email({ required: true, hint: 'We send the tickets here.' }),
  day: field.select({ required: true, options: ['Friday', 'Saturday'] }),
  seating: field.radio({ required: true, options: ['Stalls', 'Balcony'] }),
  extras: field.checkboxes({ options: ['Programme', 'Parking', 'Cloakroom'], columns: 3 }),
  address: field.group({ street: field.text({ required: true }), notes: field.textarea() }),
  guests: field.rows({ name: field.text(), child: field.checkbox() }, { rowLabel: 'Guest' }),
  voucher: field.file({ accept: ['image/*', '.pdf'] }),
  terms: field.checkbox({ required: true, label: 'I accept the terms' }),
}

const app = new Hono<AppEnv>().route('/files', stylesheets)

for (const [name, theme] of Object.entries(themes)) {
  for (const layout of ['stacked', 'beside'] as const) {
    const booking = defineForm('booking', fields, { theme, layout, title: 'Book tickets' })
    const routes = formRoutes<typeof fields, AppEnv>(booking, {
      page: (form, c) => themePage(name, <Form form={form} />, c),
      onSubmit: (data, c) => themePage(name, <Submitted data={data} />, c),
    })
    app.route(`/${name}/${layout}`, routes)
  }
}

export default app.get('/', (c) =>
  c.render(
    <>
      <ul>
        {Object.keys(themes).map((name) => (
          <li>
            <a href={`/themes/${name}/stacked`} target="preview">
              {name}
            </a>
            {', '}
            <a href={`/themes/${name}/stacked?dark`} target="preview">
              dark
            </a>
            {', or '}
            <a href={`/themes/${name}/beside`}>full width with labels beside</a>
          </li>
        ))}
      </ul>
      <iframe
        class="theme-preview"
        name="preview"
        title="Preview"
        src="/themes/bootstrap/stacked"
      />
    </>,
  ),
)
