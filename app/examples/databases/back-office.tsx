import { type Context, Hono } from 'hono'
import { defineForm, field, type ResourcePage, resourceRoutes } from 'hono-htmx-forms'
import { sqlOptions, sqlRecord, sqlRows } from 'hono-htmx-forms/kysely'
import { defineGrid } from 'hono-htmx-forms/widgets'
import type { AppEnv } from '../../env.ts'

const db = (c: Context<AppEnv>) => c.var.db
// Bound only where the demo runs on Cloudflare Workers.
const d1 = (c: Context) => c.env?.DB

const office = {
  // Anyone may do anything here. A real app would look at who is signed in.
  allow: () => true,
  page: ({ title, content }: ResourcePage, c: Context) =>
    c.render(
      <>
        <p>
          <a href="/back-office">Suppliers</a> · <a href="/back-office/supplies">Supplies</a>
        </p>
        <h2>{title}</h2>
        {content}
      </>,
    ),
}

const supplier = sqlRecord(db, { table: 'suppliers', key: 'id', d1 })
const countries = sqlOptions(db, { from: 'countries', value: 'code', label: 'name' })

const suppliers = resourceRoutes({
  ...office,
  record: supplier,
  form: defineForm('supplier', {
    name: field.text({ required: true, check: supplier.unique('name') }),
    country: field.select({ required: true, options: countries }),
    postcode: field.text(),
    phone: field.text(),
  }),
  grid: defineGrid('suppliers', {
    caption: 'Suppliers',
    rows: sqlRows(db, { from: 'suppliers', key: 'id', search: ['name', 'postcode'] }),
    columns: {
      name: { label: 'Name', sortable: true },
      country: 'Country',
      postcode: { label: 'Postcode', sortable: true },
      phone: 'Phone',
    },
    orderBy: 'name',
    search: true,
  }),
})

const supplierNames = sqlOptions(db, { from: 'suppliers', value: 'id', label: 'name' })

const supplies = resourceRoutes({
  ...office,
  record: sqlRecord(db, { table: 'supplies', key: 'id', d1 }),
  form: defineForm('supply', {
    name: field.text({ required: true }),
    supplier: field.select({ required: true, options: supplierNames }),
    stock: field.integer({ required: true }),
  }),
  grid: defineGrid('supplies', {
    caption: 'Supplies',
    rows: sqlRows(db, {
      from: (db) =>
        db
          .selectFrom('supplies')
          .innerJoin('suppliers', 'suppliers.id', 'supplies.supplier')
          .selectAll('supplies')
          .select('suppliers.name as supplier_name'),
      key: 'id',
      search: ['name', 'supplier_name'],
      by: { supplier: 'supplier' },
    }),
    columns: {
      name: { label: 'Name', sortable: true },
      supplier_name: { label: 'Supplier', sortable: true },
      stock: { label: 'Stock', numeric: true, sortable: true },
    },
    search: true,
    filters: { supplier: { label: 'Supplier', options: supplierNames } },
  }),
})

export default new Hono<AppEnv>().route('/supplies', supplies).route('/', suppliers)
