// The packed package under the tools that Hono apps are developed with, each with its defaults.
import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { root, startServer } from '../support/start-server.ts'
import { expect, idle, test, update } from '../support/test.ts'
import { run, scratch } from './host-app.ts'

const cwd = scratch('tools')
const bin = (name: string) => join(cwd, 'node_modules/.bin', name)

/** Keeps wrangler off the network, and its files out of the home folder. */
const OFFLINE = {
  WRANGLER_SEND_METRICS: 'false',
  WRANGLER_SEND_ERROR_REPORTS: 'false',
  // The banner is what looks for a newer version.
  WRANGLER_HIDE_BANNER: 'true',
  WRANGLER_NO_SKILLS_UPDATE_PROMPTS: 'true',
  CLOUDFLARE_CF_FETCH_ENABLED: 'false',
  XDG_CONFIG_HOME: scratch('config'),
}

const serve = (...command: [string, ...string[]]) =>
  startServer(command, { cwd, env: { ...OFFLINE, NO_COLOR: '1', FORCE_COLOR: undefined } })

const develop = (config: string) =>
  serve(bin('vite'), '-c', config, '--host', '127.0.0.1', '--port', '0')

const build = (config: string) => {
  run(cwd, bin('vite'), 'build', '-c', config)
  return serve(process.execPath, 'serve.js')
}

const TOOLS = {
  'vite dev': () => develop('vite.config.js'),
  'vite build': () => build('vite.config.js'),
  'honox dev': () => develop('honox.config.js'),
  'honox build': () => build('honox.config.js'),
  'wrangler dev': () =>
    serve(bin('wrangler'), 'dev', '--ip', '127.0.0.1', '--port', '0', '--inspector-port', '0'),
}

// Each test starts its own server.
test.use({ baseURL: undefined })

test.beforeAll(() => {
  test.setTimeout(600_000)
  cpSync(join(root, 'e2e/runtimes/tools'), cwd, { recursive: true })
  run(cwd, 'npm', 'install', '--prefer-offline', '--include=dev', scratch('package.tgz'))
})

test('an app with zod type-checks without valibot', () => {
  expect(run(cwd, 'npm', 'ls', '--all', '--parseable')).not.toMatch(/node_modules.valibot/)
  expect(run(cwd, join(root, 'node_modules/.bin/tsc'), '--noEmit')).toBe('')
})

for (const [name, start] of Object.entries(TOOLS)) {
  test(`${name} serves a form with its assets`, async ({ page, request, allowErrors }) => {
    allowErrors(/favicon\.ico/)
    const { url, stop } = await start()
    try {
      await page.goto(`${url}/signup`)
      await expect(page.getByRole('button', { name: 'Update', exact: true })).toBeHidden()
      await page.getByLabel('Handle').fill('ab')
      await page.getByLabel('Handle').blur()
      await expect(page.getByText('Handle must be at least 3 characters').first()).toBeVisible()
      await page.getByLabel('Handle').fill('maple')
      await page.getByLabel('Handle').blur()
      await idle(page)
      await expect(page.getByLabel('Handle')).not.toHaveAttribute('aria-invalid')
      await page.getByLabel('Country').selectOption('Canada')
      await update(page)
      await page.getByLabel('Region').selectOption('Québec')
      await page.getByRole('button', { name: 'Submit' }).click()
      await expect(page.locator('pre')).toHaveText('MAPLE from Québec')

      const post = async (path: string, data: string) =>
        (await request.post(`${url}/libraries/${path}`, { data })).text()
      expect(await post('strip', '<b>Salt</b>')).toBe('Salt')
      expect(await post('a.csv', 'name;size\ncafé;1\n')).toMatch(/>café<\/t[dh]>/)
      expect(await post('a.py', 'import os')).toMatch(/keyword">import</)
    } finally {
      await stop()
    }
  })
}
