import { createHash, randomBytes } from 'node:crypto'
import { de } from '../../locales/de.ts'
import { startServer } from '../support/start-server.ts'
import { test as base, expect, perWorker, update } from '../support/test.ts'
import { scratch } from './host-app.ts'
import { RUNTIMES } from './runtimes.ts'

type Runtime = keyof typeof RUNTIMES

const test = base.extend({
  server: perWorker(({ runtime, hono }) =>
    startServer(RUNTIMES[runtime as Runtime].command, {
      cwd: scratch(hono as string),
      env: { DATABASE_FILE: ':memory:' },
    }),
  ),
})

test('runs on the runtime that the project is named for', async ({ request }, { project }) => {
  const agent = await (await request.get('/runtime')).text()
  expect(agent).toMatch(RUNTIMES[project.metadata.runtime as Runtime].agent)
})

test('chain, live validation and submit work with the served assets', async ({ page }) => {
  await page.goto('/signup')
  await expect(page.getByRole('button', { name: 'Update', exact: true })).toBeHidden()
  await page.getByLabel('Handle').fill('Admin')
  await page.getByLabel('Handle').blur()
  await expect(page.getByText('That handle is taken')).toBeVisible()
  await page.getByLabel('Handle').fill('Érable')
  await page.getByLabel('Country').selectOption('Canada')
  await update(page)
  await page.getByLabel('Region').selectOption('Québec')
  await update(page)
  await page.getByLabel('City').selectOption('Montréal')
  await page.getByRole('button', { name: 'Submit' }).click()
  await expect(page.locator('pre')).toHaveText(
    '{"handle":"érable","country":"Canada","region":"Québec","city":1}',
  )
})

test('an upload outlasts a failed submit, byte for byte', async ({ page }) => {
  const buffer = Buffer.concat([Buffer.from('%PDF-1.7\r\n'), randomBytes(1_500_000)])
  await page.goto('/upload')
  await page.getByRole('button', { name: 'Submit' }).click()
  await expect(page.getByRole('link', { name: /Receipt/ })).toBeVisible()
  await page.getByLabel('Receipt').setInputFiles({ name: 'reçu 1.pdf', mimeType: '', buffer })
  await page.getByRole('button', { name: 'Submit' }).click()
  await expect(page.getByLabel('Keep reçu 1.pdf')).toBeChecked()
  await page.getByLabel('Email').fill('claims@example.com')
  await page.getByRole('button', { name: 'Submit' }).click()
  const digest = createHash('sha256').update(buffer).digest().join()
  await expect(page.locator('pre')).toHaveText(`reçu 1.pdf ${digest}`)
})

test('the assets are typed, immutable and compressed once', async ({ request }) => {
  const html = await (await request.get('/signup')).text()
  const paths = html.match(/\/_forms\/[^"]+/g) ?? []
  expect(paths).toHaveLength(3)
  for (const path of paths) {
    const response = await request.get(path)
    const headers = response.headers()
    const plain = await request.get(path, { headers: { 'Accept-Encoding': 'identity' } })
    expect(headers['content-encoding']).toMatch(/^(gzip|br)$/)
    expect(await response.text()).toBe(await plain.text())
    expect(await plain.text()).not.toContain('\ufffd')
    expect(headers['content-type']).toContain(path.includes('.css') ? 'text/css' : 'javascript')
    expect(headers['cache-control']).toContain('immutable')
  }
})

test('a child of another parent is refused, and the input kept', async ({ request }) => {
  const form = { handle: 'maple', country: 'Japan', region: 'Québec' }
  const response = await request.post('/signup', { form })
  expect(response.status()).toBe(422)
  expect(await response.text()).toContain('value="maple"')
})

test('bad requests get their own statuses', async ({ server }) => {
  const post = async (body: BodyInit, headers: Record<string, string> = {}) => {
    const type = { 'Content-Type': 'application/x-www-form-urlencoded' }
    const init = { method: 'POST', body, headers: { ...type, ...headers }, duplex: 'half' }
    const response = await fetch(`${server.url}/signup`, init)
    await response.text()
    return response.status
  }
  const chunked = (text: string) => new Blob([text]).stream()
  expect(await post(chunked('handle=maple&country=Japan&region=Hokkaido'))).toBe(200)
  expect(await post('handle=maple', { 'Sec-Fetch-Site': 'cross-site' })).toBe(403)
  expect(await post('{}', { 'Content-Type': 'application/json' })).toBe(415)
  expect(await post('broken', { 'Content-Type': 'multipart/form-data; boundary=x' })).toBe(400)
  expect(await post(chunked('a=1&'.repeat(10_002)))).toBe(413)
})

test.describe('subpath', () => {
  test('/files reads a legacy CSV, Markdown and source', async ({ request }) => {
    const view = async (name: string, data: Buffer) =>
      (await request.post(`/files/${name}`, { data })).text()
    const csv = Buffer.from('\ufeffname;size\ncafé;1\n', 'utf16le')
    expect(await view('a.csv', csv)).toMatch(/>café<\/t[dh]>/)
    expect(await view('a.md', Buffer.from('**bold**'))).toContain('<strong>bold</strong>')
    expect(await view('a.js', Buffer.from('const a = 1'))).toMatch(/keyword">const</)
  })

  test('/html cleans markup', async ({ request }) => {
    const form = { body: '<p onclick="go()">Fish &amp; chips<script>go()</script>' }
    const response = await request.post('/html', { form })
    expect((await response.json()).body).toMatch(/^<p>Fish &(amp|#x26); chips<\/p>$/)
  })

  test('/kysely loads options', async ({ page }) => {
    await page.goto('/kysely')
    await expect(page.getByRole('option').last()).toHaveText(/^select .* from "sizes"/)
  })

  test('/locales reads and answers in German', async ({ request }) => {
    const post = (price: string) => request.post('/locales', { form: { price } })
    expect(await (await post('1.234,5')).json()).toEqual({ price: '1234.50' })
    expect(await (await post('')).text()).toContain(`>${de.problemTitle}<`)
  })

  test('/themes changes the classes', async ({ page }) => {
    await page.goto('/themes')
    await expect(page.getByLabel('Price')).toContainClass('form-control')
  })

  test('/widgets draws a grid that has no filters or links', async ({ request }) => {
    expect(await (await request.get('/grid')).text()).toContain('>May</th>')
  })

  test('/widgets switches tabs', async ({ page }) => {
    await page.goto('/widgets')
    await page.getByRole('link', { name: 'Winter' }).click()
    await expect(page.getByText('Cold')).toBeVisible()
  })
})
