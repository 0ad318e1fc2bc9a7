import { DatabaseSync } from 'node:sqlite'
import { Hono } from 'hono'
import { defineForm, Flash, Form, field, flash, formRoutes } from 'hono-htmx-forms'
import { nodeSqliteDialect, sqlRecord } from 'hono-htmx-forms/kysely'
import { Kysely } from 'kysely'

const database = new DatabaseSync(':memory:')
database.exec(`
  create table lists (id integer primary key, title text unique);
  create table items (id integer primary key, list_id integer, name text, position integer);
  insert into lists values (1, 'Breakfast'), (2, 'Lunch');
  insert into items values (1, 1, 'Tea', 0), (2, 1, 'Jam', 1);
`)
const db = new Kysely({ dialect: nodeSqliteDialect(database) })

const mount = ({ position, layout }) => {
  const lists = sqlRecord(db, {
    table: 'lists',
    key: 'id',
    editing: (c) => c.req.query('id'),
    children: { items: { table: 'items', key: 'id', parent: 'list_id', position } },
  })
  const form = defineForm('list', {
    title: field.text(),
    items: field.rows({ id: field.primaryKey(), name: field.text() }, { rowLabel: 'Item', layout }),
  })
  return formRoutes(form, {
    initial: lists.load,
    page: (form, c) =>
      c.render(
        <>
          <Flash c={c} />
          <Form form={form} />
        </>,
      ),
    // It never looks at whether the save was refused.
    onSubmit: async (data, c) => {
      await lists.save(data, c)
      flash(c, 'Saved')
      return c.redirect(c.req.url, 303)
    },
  })
}

export default new Hono()
  .route('/ordered', mount({ position: 'position' }))
  .route('/unordered', mount({}))
  .route('/unordered-table', mount({ layout: 'table' }))
