// Pages whose size a request can multiply. The query's `n` is the length of each list, and the labels
// are not Latin, which doubles the memory that a page takes.
import { type Context, Hono } from 'hono'
import { defineForm, Form, field, formRoutes, loadForm, wizardRoutes } from 'hono-htmx-forms'
import {
  arrayRows,
  defineGrid,
  defineTree,
  type TreeNode,
  treeField,
  Widget,
  widgetRoutes,
} from 'hono-htmx-forms/widgets'

const lengthIn = (c: Context) => Number(c.req.query('n') ?? 250)
const listOf = (length: number) =>
  Array.from({ length }, (_, value) => ({ value, label: `Страна номер ${value}` }))
const options = async (_: unknown, c: Context) => listOf(lengthIn(c))

const name = field.text({ required: true })
const code = field.text()
const shared = field.text()
const records = arrayRows(listOf(500), { key: 'value' })

const picks = {
  fixed: field.select({ options: listOf(5000) }),
  select: field.select({ options }),
  radio: field.radio({ options }),
  own: field.select({ dependsOn: { code }, options }),
  ownChooser: field.chooser({ dependsOn: { code }, options }),
  chooser: field.chooser({ options, suggest: true }),
  batch: field.select({ dependsOn: { shared }, options }),
  integer: field.integerSelect({ min: 1, max: 5000 }),
  date: field.dateSelect({ minYear: 1, maxYear: 3000 }),
  tree: treeField({ nodes: options }),
  ownTree: treeField({ dependsOn: { code }, nodes: options }),
  nested: field.rows({ name, code }, { min: 500, dependsOn: { code }, when: () => true }),
  wide: field.group(Object.fromEntries(listOf(200).map(({ value }) => [`f${value}`, name]))),
  async: field.select({ options, widget: async ({ children }) => <select>{children}</select> }),
}

const formOf = (pick: (typeof picks)[keyof typeof picks], method?: 'get') =>
  defineForm('f', { name, shared, rows: field.rows({ code, pick }) }, method && { method })

const keyOf = (at: number) => `${at}`.padStart(8, '0').concat('-7c1e-4b5a-9f3d-2a6e8c0b4d71')
const nodes = (c: Context): TreeNode[] =>
  listOf(lengthIn(c)).map(({ value, label }) => ({ value: keyOf(value), label, children: nodes }))
const tree = defineTree('tree', { label: 'Tree', nodes })
const grid = defineGrid('grid', {
  caption: 'Grid',
  rows: records,
  columns: { label: 'Label' },
  pageSize: 500,
  rowLink: ({ value }) => `/${value}`,
})

const search = formOf(picks.select, 'get')
const steps = [
  { title: 'Rows', fields: ['rows' as const] },
  { title: 'Name', fields: ['name' as const] },
]

export const large = new Hono()
  .route('/wizard', wizardRoutes(formOf(picks.own), { steps }))
  .route('/wideWizard', wizardRoutes(formOf(picks.wide), { steps }))
  .get('/widgets', widgetRoutes(grid, tree), async (c) =>
    c.html(
      <main>
        <Widget of={grid} c={c} />
        <Widget of={tree} c={c} />
        <Form form={await loadForm(search, c)} />
      </main>,
    ),
  )
for (const [kind, pick] of Object.entries(picks)) large.route(`/${kind}`, formRoutes(formOf(pick)))
