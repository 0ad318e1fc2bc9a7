import { Hono } from 'hono'
import { TagCloud } from 'hono-htmx-forms/widgets'
import type { AppEnv } from '../../env.ts'

export default new Hono<AppEnv>().get('/', async (c) => {
  const cities = await c.var.db
    .selectFrom('cities')
    .select(['name', 'population'])
    .where('country', '=', 'DE')
    .where('population', '>', 300_000)
    .orderBy('name')
    .execute()
  const tags = cities.map(({ name, population }) => ({
    label: name,
    count: population,
    href: `https://en.wikipedia.org/wiki/${encodeURIComponent(name)}`,
  }))
  return c.render(<TagCloud tags={tags} />)
})
