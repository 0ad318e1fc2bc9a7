import { Hono } from 'hono'
import { defineForm, Field, Form, field, formRoutes } from '../index.ts'
import {
  arrayRows,
  Button,
  defineChainedMenu,
  defineGrid,
  readSelection,
  Widget,
  widgetRoutes,
} from './index.ts'

const HERE = '/fixtures/in-form'

const rows = arrayRows(
  ['Ash', 'Birch', 'Cedar'].map((name, id) => ({ id, name })),
  { key: 'id', search: ['name'] },
)
const searched = defineGrid('trees', {
  caption: 'Trees',
  rows,
  columns: { name: 'Tree' },
  search: true,
})
const ticked = defineGrid('woods', {
  caption: 'Woods',
  rows,
  columns: { name: 'Wood' },
  select: { buttons: { order: 'Order' }, label: ({ name }) => `Tick ${name}` },
})
const jump = defineChainedMenu('jump', {
  levels: ['Section', 'Page'],
  items: [{ label: 'Guides', children: [{ label: 'Pruning', href: `${HERE}/pruning` }] }],
})

const note = defineForm('note', { top: field.text(), bottom: field.text() }, { htmxSubmit: true })

export default new Hono()
  .get('/pruning', (c) => c.render(<p>How to prune</p>))
  .post('/delete', async (c) => c.render(<p>Deleted {await c.req.text()}</p>))
  .use('/', widgetRoutes(searched, ticked, jump))
  .post('/', async (c, next) => {
    const selection = await readSelection(ticked, c)
    return selection ? c.render(<p>Ordered {selection.rows[0].name}</p>) : next()
  })
  .route(
    '/',
    formRoutes(note, {
      onSubmit: ({ top, bottom }, c) => c.html(<p>Saved {`${top} and ${bottom}`}</p>),
      page: (form, c) =>
        c.render(
          <Form form={form}>
            <Field form={form} name="top" />
            <Widget of={searched} c={c} />
            <Widget of={ticked} c={c} />
            <Widget of={jump} c={c} />
            <Button post={`${HERE}/delete`} values={{ id: 7 }}>
              Delete
            </Button>
            <Field form={form} name="bottom" />
            <button type="submit">Save</button>
          </Form>,
        ),
    }),
  )
