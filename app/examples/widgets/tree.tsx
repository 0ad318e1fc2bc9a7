import { type Context, Hono } from 'hono'
import { defineTree, Widget, widgetRoutes } from 'hono-htmx-forms/widgets'
import { citiesOf, regionsOf } from '../../places.ts'

const country = (value: string, label: string) => ({
  value,
  label,
  children: async (c: Context) =>
    (await regionsOf(value, c)).map((region) => ({
      ...region,
      children: () => citiesOf(value, region.value, c),
    })),
})

const places = defineTree<string | number>('place', {
  label: 'Places',
  nodes: [country('AT', 'Austria'), country('DK', 'Denmark'), country('NO', 'Norway')],
  content: ({ label, ancestors }) => (
    <>
      <h2>{label}</h2>
      <p>In {ancestors.at(-1)?.label ?? 'Europe'}</p>
    </>
  ),
})

export default new Hono().get('/', widgetRoutes(places), (c) =>
  c.render(<Widget of={places} c={c} />),
)
