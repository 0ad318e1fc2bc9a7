import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, test } from '@playwright/test'
import { root, startServer } from '../support/start-server.ts'
import { installHostApp, run, scratch } from './host-app.ts'
import { RUNTIMES } from './runtimes.ts'

const { name, exports } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))

test('publint and attw find nothing', () => {
  const tarball = scratch('package.tgz')
  expect(run(root, 'publint', '--strict', tarball)).toContain('All good')
  expect(run(root, 'attw', '--profile', 'esm-only', tarball)).toContain(`${name}/kysely`)
})

test('the tarball holds the library and its licences, and nothing else', () => {
  const files = run(root, 'tar', '-tzf', scratch('package.tgz')).trim().split('\n')
  const code =
    /^package\/dist\/(?!(app|bench|e2e|scripts|test)\/)[\w/-]+(\.generated)?\.(js|d\.ts)$/
  expect(files.filter((file) => !code.test(file)).sort()).toEqual([
    'package/LICENSE',
    'package/README.md',
    'package/dist/LICENSE.htmx',
    'package/package.json',
  ])
})

test('the host app imports every subpath', () => {
  const source = readFileSync(new URL('host/subpaths.tsx', import.meta.url), 'utf8')
  for (const subpath of Object.keys(exports).filter((key) => key !== './package.json')) {
    expect(source).toContain(`from '${name}${subpath.slice(1)}'`)
  }
})

test('the last commit installs from a git URL, and serves a form with its assets', async ({
  request,
}) => {
  test.slow()
  installHostApp(scratch('git'), `git+${pathToFileURL(root)}`, '5')
  const server = await startServer(RUNTIMES.node20.command, { cwd: scratch('git') })
  try {
    const html = await (await request.get(`${server.url}/signup`)).text()
    expect(html).toContain('name="country"')
    const htmx = /\/_forms\/htmx[^"]+/.exec(html)
    expect(await (await request.get(`${server.url}${htmx}`)).text()).toContain('htmx:')
  } finally {
    await server.stop()
  }
})
