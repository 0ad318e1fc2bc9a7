import { Hono } from 'hono'
import { defineLazy, List, Note, Widget, widgetRoutes } from 'hono-htmx-forms/widgets'
import type { AppEnv } from '../../env.ts'
import { countries, regionsOf } from '../../places.ts'

const total = defineLazy('total', {
  label: 'the number of countries',
  content: async (c) => (
    <Note title="Loaded on sight">We know {(await countries(c)).length} countries.</Note>
  ),
})

export default new Hono<AppEnv>().get('/', widgetRoutes(total), async (c) =>
  c.render(
    <>
      <h2>Prefectures of Japan</h2>
      <List items={(await regionsOf('JP', c)).map(({ label }) => label)} />
      <Widget of={total} c={c} />
    </>,
  ),
)
