import { readdirSync, readFileSync } from 'node:fs'
import type { APIRequestContext, Page } from '@playwright/test'
import { accessibilityProblems, markupProblems } from './support/audit.ts'
import { expect, expectClean, idle, test, update } from './support/test.ts'

const PHONE = { width: 360, height: 740 }
const MAX_PAGES = 1000
/** A grid or a tree links to endless states of itself, so only a few of each kind are followed. */
const PAGES_PER_KIND = 2

const folders = readdirSync('app/examples', { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => name)

const getSections = async (request: APIRequestContext) =>
  (await request.get('/fixtures/sections')).json()

const liveOn = (page: Page) => page.getByRole('region', { name: 'Live example' })

const widthOf = (page: Page) => page.evaluate(() => document.documentElement.scrollWidth)

/** Failures are soft, so that one run names every page that has one. */
const openOnPhone = async (page: Page, path: string) => {
  await page.setViewportSize(PHONE)
  const response = await page.goto(path)
  expect.soft(response?.status(), `the status of ${path}`).toBe(200)
  await idle(page)
  expect.soft(await widthOf(page), `the width of ${path}`).toBe(PHONE.width)
}

/** Quicker than `expectClean`, since the crawl validates the markup. */
const expectAccessible = async (page: Page) =>
  expect.soft(await accessibilityProblems(page), `what axe found on ${page.url()}`).toEqual([])

/** Pages of one kind differ only in their numbers and in the values of their parameters. */
const kindOf = ({ pathname, searchParams }: URL) =>
  `${pathname.replace(/\d+/g, '0')} ${[...new Set(searchParams.keys())].sort()}`

/** Follows links from the front page, validates each HTML page, and gives their addresses. */
const crawl = async (request: APIRequestContext, origin: string): Promise<URL[]> => {
  const queue = new Map([[`${origin}/`, 'the start']])
  const counts = new Map<string, number>()
  const pages: URL[] = []
  for (const [address, referrer] of queue) {
    expect(queue.size, 'pages found').toBeLessThan(MAX_PAGES)
    const response = await request.get(address)
    expect.soft(response.status(), `${address}, linked from ${referrer}`).toBe(200)
    if (!response.ok() || !response.headers()['content-type']?.includes('html')) continue
    pages.push(new URL(address))
    const html = await response.text()
    expect.soft(await markupProblems(html), `the markup of ${address}`).toEqual([])
    for (const [, href] of html.matchAll(/<a\s(?:[^>]*\s)?href="([^"#]+)/g)) {
      const url = new URL(href.replaceAll('&amp;', '&'), response.url())
      const isSwitch = url.searchParams.has('lang') || url.searchParams.has('scripts')
      const count = counts.get(kindOf(url)) ?? 0
      if (url.origin !== origin || isSwitch || queue.has(url.href)) continue
      if (count >= PAGES_PER_KIND) continue
      counts.set(kindOf(url), count + 1)
      queue.set(url.href, address)
    }
  }
  return pages
}

test.describe('every page', () => {
  test.skip(({ htmx }) => htmx === 2, 'The markup is the same under both versions of htmx.')
  test.describe.configure({ timeout: 600_000 })
  // The test's own scripts are injected into the file viewer's sandboxed frame too.
  test.beforeEach(({ allowErrors }) => allowErrors(/^Blocked script execution in 'about:srcdoc'/))

  for (const folder of folders) {
    test(`in ${folder}/ fits a phone, shows its source and, with scripts, passes axe`, async ({
      page,
      request,
      scripts,
    }) => {
      const { examples } = (await getSections(request)).find((each) => each.folder === folder)
      for (const [index, { slug }] of examples.entries()) {
        // axe is the slow part, so each page meets it once, in light or in dark.
        await page.emulateMedia({ colorScheme: index % 2 ? 'dark' : 'light' })
        await openOnPhone(page, `/${slug}`)
        const source = readFileSync(`app/examples/${folder}/${slug}.tsx`, 'utf8')
        const shown = await page.locator('#gallery-source code').allTextContents()
        expect.soft(shown, `the source of /${slug}`).toEqual([source.replaceAll('\r\n', '\n')])
        if (scripts) await expectAccessible(page)
      }
    })
  }

  test('that a link leads to answers and is valid', async ({ page, request, baseURL, scripts }) => {
    test.skip(!scripts, 'Links are read from the HTML as it is sent.')
    const sections = await getSections(request)
    expect(sections.map(({ folder }) => folder).sort()).toEqual(folders.toSorted())
    const examplePaths = sections.flatMap(({ examples }) => examples.map(({ slug }) => `/${slug}`))
    const pages = await crawl(request, baseURL as string)
    const paths = pages.map(({ pathname, search }) => pathname + search)
    expect(paths).toEqual(expect.arrayContaining(examplePaths))

    // The browser has seen each example's first page. Now it sees the deepest one.
    const others = paths.filter((path) => !examplePaths.includes(path))
    const deepest = new Map(others.map((path) => [path.split(/[/?]/)[1], path]))
    for (const path of deepest.values()) {
      await openOnPhone(page, path)
      await expectAccessible(page)
    }
  })
})

const chooseSapporo = async (page: Page, updateButton?: string) => {
  const live = liveOn(page)
  const next = async () => {
    if (!updateButton) return update(live)
    const button = live.getByRole('button', { name: updateButton }).first()
    await Promise.all([page.waitForEvent('load'), button.click()])
  }
  await live.getByLabel('Country').selectOption({ label: 'Japan' })
  await next()
  await live.getByLabel('Region').selectOption({ label: 'Hokkaido' })
  await next()
  await live.getByLabel('City').selectOption({ label: 'Sapporo' })
}

test('the front page has a working chain, and shows the data that it submits', async ({ page }) => {
  await page.goto('/')
  await chooseSapporo(page)
  const city = Number(await liveOn(page).getByLabel('City').inputValue())
  await page.getByRole('button', { name: 'Submit' }).click()
  const data = await page.getByRole('region', { name: 'Submitted data' }).locator('pre').innerText()
  expect(JSON.parse(data)).toEqual({ country: 'JP', region: expect.any(Number), city })
  await expectClean(page)
  await page.getByRole('link', { name: 'Start again' }).click()
  await expect(liveOn(page).getByLabel('Country')).toHaveValue('')
})

test('the switch takes every script away until it is switched back', async ({ page }) => {
  await page.goto('/signup')
  await page.getByRole('link', { name: 'Scripts on (turn off)' }).click()
  await page.getByRole('link', { name: 'hono-htmx-forms' }).click()
  await expect(page).toHaveURL('/')
  await expect(page.locator('script')).toHaveCount(0)
  await chooseSapporo(page, 'Update')
  await page.getByRole('link', { name: 'Scripts off (turn on)' }).click()
  await expect(page.locator('script')).toHaveCount(2)
})

test('the language switch lasts across pages, and Arabic runs right to left', async ({ page }) => {
  await openOnPhone(page, '/?keep=1')
  await page.getByRole('button', { name: 'English' }).click()
  await page.getByRole('link', { name: 'العربية' }).click()
  await expect(page).toHaveURL('/?keep=1&lang=ar')
  expect(await widthOf(page)).toBe(PHONE.width)

  await openOnPhone(page, '/signup')
  await expect(page.locator('html')).toHaveAttribute('dir', 'rtl')
  await page.getByRole('button', { name: 'إرسال' }).click()
  await expect(page.getByRole('link', { name: 'املأ حقل «Email»' })).toBeVisible()
  await expectClean(page)
})

test('the menu marks this page and leads to the others', async ({ page, request }) => {
  const { title, examples } = (await getSections(request)).at(-1)
  await page.goto('/signup')
  const menu = page.getByRole('navigation', { name: 'Gallery' })
  await expect(menu.locator('[aria-current=page]')).toHaveText('Sign up')
  await menu.getByText(title, { exact: true }).click()
  await menu.getByRole('link', { name: examples[0].title, exact: true }).click()
  await expect(menu.locator('[aria-current=page]')).toHaveText(examples[0].title)
})

test('an unknown address gets a 404 page that leads back', async ({ page, allowErrors }) => {
  allowErrors(/status of 404/)
  for (const path of ['/source/app/unknown.ts', '/signup/members/999', '/unknown']) {
    expect((await page.goto(path))?.status()).toBe(404)
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Page not found')
  }
  await expectClean(page)
  await page.getByRole('link', { name: 'Go to the front page' }).click()
  await expect(page).toHaveURL('/')
})
