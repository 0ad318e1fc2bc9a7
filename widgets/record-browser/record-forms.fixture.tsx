import { Hono } from 'hono'
import { defineForm, Field, Form, field, formRoutes } from '../../index.ts'
import { arrayRows, defineRecordBrowser, Widget, widgetRoutes } from '../index.ts'

const parts = defineRecordBrowser('part', {
  label: 'Part',
  rows: arrayRows(
    Array.from({ length: 600 }, (_, id) => ({ id, name: `Part ${id}`, bin: `Bin ${id}` })),
    { key: 'id', search: ['name'] },
  ),
  menu: 'name',
  columns: { bin: 'Kept in' },
})

const order = defineForm('order', { part: parts.field({ key: 'id' }) })
const note = defineForm('note', { part: field.text({ label: 'Note' }) })

export default new Hono()
  .route('/field', formRoutes(order, { onSubmit: (data, c) => c.json(data) }))
  .use('/widget', widgetRoutes(parts))
  .route(
    '/widget',
    formRoutes(note, {
      onSubmit: (data, c) => c.json(data),
      page: (form, c) =>
        c.render(
          <Form form={form}>
            <Field form={form} name="part" />
            <Widget of={parts} c={c} />
            <button type="submit">Save</button>
          </Form>,
        ),
    }),
  )
