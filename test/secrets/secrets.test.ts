// Makes every request that our markup can make, as someone who may not see the site's secrets.
// No reply may hold the mark, or differ between two worlds that differ only in those secrets.
import { field } from 'hono-htmx-forms'
import { expect, test, vi } from 'vitest'
import { randomFrom } from '../model/random.ts'
import { KINDS, MARK, WITHOUT_VALUE, WORLDS } from './kinds.tsx'
import { type Asked, requestsIn } from './requests.ts'
import { makeSite } from './site.tsx'

const SEED = Number(process.env.SEED ?? 1)
const { paths } = makeSite()

/** Nobody is shown these, so there is no owner whose replies prove that the secrets are there. */
const WITHHELD_FROM_ALL = /^\/(write-only|password)/

const send = async (app, { method, url, entries, byHtmx }: Asked, user: string, world: string) => {
  // The key of a new row is then the same in both worlds.
  vi.spyOn(Math, 'random').mockReturnValue(0.123456789)
  const values = new URLSearchParams(entries)
  const headers = {
    Cookie: `user=${user}`,
    // In no cookie, since an edit page has a digest of those.
    World: world,
    ...(byHtmx && { 'HX-Request': 'true' }),
  }
  const response = await (method === 'GET'
    ? app.request(values.size > 0 ? `${url}${url.includes('?') ? '&' : '?'}${values}` : url, {
        headers,
      })
    : app.request(url, { method, headers, body: values }))
  const body = await response.text()
  return {
    status: response.status,
    body,
    whole: `${response.status} ${[...response.headers]} ${body}`,
  }
}

/** Page ids, an import's tickets and captchas are random. */
const withoutChance = (text: string) =>
  text
    .replace(/(name="(_page|_ticket|[^"]*\._token)" value=")[^"]*/g, '$1')
    .replace(/(data-hf-question="">)[^<]*/g, '$1')

/** The requests that `user` can make from a page, from what those give, and so on. */
const crawl = async (path: string, user: string, random) => {
  const { app } = makeSite()
  const queue: Asked[] = [{ method: 'GET', url: path, entries: [] }]
  const shapes = new Set<string>()
  // One state of a page's widgets serves for all, and so does one row of a list.
  const isNew = (shape: string) => {
    const general = shape.replace(/(?<=\?).*(?=_widget)/, '').replace(/\.[a-z]?\d\w*/g, '.row')
    return !shapes.has(general) && Boolean(shapes.add(general))
  }
  let hasSeenMark = false
  for (const asked of queue) {
    const { body, whole } = await send(app, asked, user, WORLDS[0])
    hasSeenMark ||= whole.includes(MARK)
    const found = requestsIn(body, asked.url.split('?')[0], random, isNew)
    queue.push(...found.filter(({ url }) => url.startsWith(path)))
  }
  return { queue, hasSeenMark }
}

test('the site has every kind of field', () => {
  expect([...Object.keys(KINDS), ...WITHOUT_VALUE]).toEqual(
    expect.arrayContaining(Object.keys(field)),
  )
})

test.each(paths)(`%s tells a stranger nothing (seed ${SEED})`, async (path) => {
  const random = randomFrom(SEED)
  const owners = await crawl(path, 'owner', random)
  expect(owners.hasSeenMark).toBe(!WITHHELD_FROM_ALL.test(path))
  // The owner's page has the secrets in its controls, and a stranger knows no more than their names.
  const guessed = owners.queue.map((asked) => ({
    ...asked,
    entries: asked.entries.map(([name, value]) => [name, value.replaceAll(MARK, 'guess')]),
  }))
  const requests = [...guessed, ...(await crawl(path, 'stranger', random)).queue]
  expect(requests.filter(({ url }) => url.includes(MARK))).toEqual([])

  const { app } = makeSite()
  for (const asked of requests) {
    const [one, other] = await Promise.all(
      WORLDS.map((world) => send(app, asked, 'stranger', world)),
    )
    const what = `${asked.method} ${asked.url} ${new URLSearchParams(asked.entries)}`
    expect(one.status, what).toBeLessThan(500)
    expect(new RegExp(`.{0,80}${MARK}.{0,20}`).exec(one.whole)?.[0], what).toBeUndefined()
    expect(withoutChance(one.whole).split('><'), what).toEqual(
      withoutChance(other.whole).split('><'),
    )
  }
})
