import { Hono } from 'hono'
import { List, ScrollPins } from 'hono-htmx-forms/widgets'
import type { AppEnv } from '../../env.ts'
import { regionsOf } from '../../places.ts'

export default new Hono<AppEnv>().get('/', async (c) => {
  const names = async (country: string) => (await regionsOf(country, c)).map(({ label }) => label)
  return c.render(
    <>
      <h2>Japan</h2>
      <List items={await names('JP')} />
      <h2 id="mexico">Mexico</h2>
      <List items={await names('MX')} />
      <ScrollPins c={c} pins={[{ label: 'Mexico', id: 'mexico' }]} />
    </>,
  )
})
