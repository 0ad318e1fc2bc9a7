import { defineForm, Form, field, formRoutes, orBlank } from 'hono-htmx-forms'
import { everyKind } from './kinds.tsx'
import { makeSite } from './site.tsx'

/** Every kind, each followed by a field, so that a change of it is sent. */
const followed = (options) => {
  const fields = everyKind((name) => name !== 'display' && name !== 'file' && options)
  const followers = Object.entries(fields).map(([name, parent]) => [
    `${name}Echo`,
    field.computed({ dependsOn: { parent: orBlank(parent) }, value: () => 'Heard' }),
  ])
  const form = defineForm('f', { note: field.text(), ...fields, ...Object.fromEntries(followers) })
  return formRoutes(form, { page: (form, c) => c.render(<Form form={form} />) })
}

export default makeSite()
  .app.route('/typed/plain', followed({}))
  .route('/typed/autocomplete', followed({ attrs: { autocomplete: 'off' } }))
  .route('/typed/write-only', followed({ writeOnly: true }))
  .get('/away', (c) => c.render(<p>Away</p>))
