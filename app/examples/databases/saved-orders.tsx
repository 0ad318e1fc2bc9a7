import { type Context, Hono } from 'hono'
import { defineForm, Form, field, formRoutes } from 'hono-htmx-forms'
import { sqlRecord, sqlRows, sqlSearch } from 'hono-htmx-forms/kysely'
import { Button, defineGrid, Widget, widgetRoutes } from 'hono-htmx-forms/widgets'
import * as v from 'valibot'
import type { AppEnv } from '../../env.ts'

const db = (c: Context<AppEnv>) => c.var.db

const orders = sqlRecord(db, {
  table: 'orders',
  key: 'id',
  editing: (c) => c.req.param('id'),
  version: 'version',
  children: {
    items: { table: 'order_items', key: 'id', parent: 'order_id', position: 'position' },
  },
  // Bound only where the demo runs on Cloudflare Workers.
  d1: (c) => c.env?.DB,
})

const order = defineForm('order', {
  version: field.hidden(),
  reference: field.text({
    required: true,
    schema: v.pipe(v.string(), v.maxLength(40)),
    check: orders.unique('reference'),
  }),
  items: field.rows(
    {
      id: field.primaryKey(),
      product: field.chooser({
        required: true,
        limit: 4,
        options: sqlSearch(db, { from: 'products', value: 'id', label: 'name', match: 'contains' }),
      }),
      quantity: field.integer({
        required: true,
        schema: v.pipe(v.number(), v.minValue(1), v.maxValue(999)),
      }),
    },
    { min: 1, max: 20, rowLabel: 'Item' },
  ),
})

const editor = formRoutes(order, {
  initial: orders.load,
  page: (form, c) => c.render(<Form form={form} />),
  onSubmit: async (data, c) => {
    const { refusal } = await orders.save(data, c)
    return refusal ?? c.redirect('/saved-orders', 303)
  },
})

const list = defineGrid('orders', {
  caption: 'Orders',
  rows: sqlRows(db, { from: 'orders', key: 'id' }),
  columns: {
    reference: {
      label: 'Reference',
      cell: ({ id, reference }) => <a href={`/saved-orders/${id}`}>{reference}</a>,
    },
    version: { label: 'Times saved', numeric: true },
  },
  orderBy: 'id desc',
})

export default new Hono<AppEnv>()
  .get('/', widgetRoutes(list), (c) =>
    c.render(
      <>
        <p>
          <Button href="/saved-orders/new">New order</Button>
        </p>
        <Widget of={list} c={c} />
      </>,
    ),
  )
  .route('/new', editor)
  .route('/:id{(?!new$)[^/]+}', editor)
