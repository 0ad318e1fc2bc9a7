import {
  type BrowserContext,
  test as base,
  expect,
  type Locator,
  type Page,
  type WorkerFixture,
} from '@playwright/test'
import {
  accessibilityProblems,
  accessibilityProblemsWithoutScripts,
  markupProblems,
} from './audit.ts'
import { trackWork, untilIdle } from './idle.ts'
import { type Server, startTestServer } from './start-server.ts'

export { expect }

export interface Options {
  /** 4 is the shipped one. 2 is loaded by the host page. */
  htmx: 2 | 4
  /** Turns on the back/forward cache, which Playwright turns off. Go back with `back.ts`. */
  pageCache: boolean
}

interface Fixtures {
  scripts: boolean
  /** Lets errors that match pass. Any other console error, page error or CSP violation fails. */
  allowErrors: (...patterns: RegExp[]) => void
}

const withoutScripts = new WeakSet<BrowserContext>()
/** Each page's HTML as it was sent, before the browser's parser repaired anything. */
const sources = new WeakMap<Page, Promise<string>>()

/** A fixture of one server per worker, so that no two projects share a port or a database. */
export const perWorker = (
  start: (options: Pick<Options, 'htmx'> & Record<string, unknown>) => Promise<Server>,
): [WorkerFixture<Server, Options>, { scope: 'worker' }] => [
  async ({ htmx }, use, { project }) => {
    const server = await start({ htmx, ...project.metadata })
    await use(server)
    await server.stop()
  },
  { scope: 'worker' },
]

/** For suites that bring their own browser. */
export const withServer = base.extend<object, Options & { server: Server }>({
  htmx: [4, { option: true, scope: 'worker' }],
  pageCache: [false, { option: true, scope: 'worker' }],
  server: perWorker(({ htmx }) => startTestServer(htmx)),
})

export const test = withServer.extend<Fixtures>({
  launchOptions: [
    ({ launchOptions, pageCache }, use) =>
      use(
        pageCache
          ? {
              ...launchOptions,
              args: [
                ...(launchOptions.args ?? []),
                // The headless shell has a switch of its own.
                '--enable-bfcache',
                // As in Chrome, which then keeps a `no-store` page until a cookie changes.
                '--enable-features=CacheControlNoStoreEnterBackForwardCache:level/restore-unless-cookie-change',
              ],
              ignoreDefaultArgs: ['--disable-back-forward-cache'],
            }
          : launchOptions,
      ),
    { scope: 'worker' },
  ],

  baseURL: ({ server }, use) => use(server.url),

  scripts: ({ javaScriptEnabled }, use) => use(javaScriptEnabled),

  context: async ({ context, scripts }, use) => {
    if (scripts) await context.addInitScript(trackWork)
    else withoutScripts.add(context)
    context.on('response', (response) => {
      if (!response.request().isNavigationRequest() || response.frame().parentFrame()) return
      sources.set(
        response.frame().page(),
        response.text().catch(() => ''),
      )
    })
    await use(context)
  },

  allowErrors: [
    async ({ context, htmx }, use) => {
      const allowed = [/^Failed to load resource: .* status of 422/]
      // htmx 2 logs each request that a newer one replaces.
      if (htmx === 2) allowed.push(/^htmx:(sendAbort|afterRequest)/)
      const errors: string[] = []
      context.on('weberror', (error) => errors.push(String(error.error())))
      // Chromium reports CSP violations here too.
      context.on('console', (message) => {
        if (message.type() === 'error') errors.push(`${message.text()} (${message.location().url})`)
      })
      await use((...patterns) => allowed.push(...patterns))
      const unexpected = errors.filter((error) => !allowed.some((pattern) => pattern.test(error)))
      expect(unexpected, 'errors in the browser').toEqual([])
    },
    { auto: true },
  ],
})

/** Waits until htmx has nothing left to send or swap. With scripts off there is no wait. */
export const idle = async (page: Page): Promise<void> => {
  if (withoutScripts.has(page.context())) return
  await page.evaluate(untilIdle).catch((error) => {
    // A click may have started a navigation, and then it is the next page that must settle.
    if (!/context was destroyed/.test(error.message)) throw error
    return idle(page)
  })
}

/** Brings dependent fields up to date. Pass a locator to pick one of several forms. */
export const update = async (within: Page | Locator, name = 'Update'): Promise<void> => {
  const page = 'page' in within ? within.page() : within
  if (!withoutScripts.has(page.context())) return idle(page)
  const button = within.getByRole('button', { name }).filter({ visible: true }).first()
  await Promise.all([page.waitForEvent('load'), button.click()])
}

/** Passes when axe and html-validate find nothing, in the page as sent and as it is now. */
export const expectClean = async (page: Page): Promise<void> => {
  await page.waitForLoadState()
  await idle(page)
  const audit = withoutScripts.has(page.context())
    ? accessibilityProblemsWithoutScripts
    : accessibilityProblems
  const problems = new Set([
    ...(await markupProblems((await sources.get(page)) ?? '')),
    ...(await markupProblems(await page.content())),
    ...(await audit(page)),
  ])
  expect([...problems], 'problems found by axe and html-validate').toEqual([])
}
