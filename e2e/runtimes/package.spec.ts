import { appendFileSync, globSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, test } from '@playwright/test'
import { root, startServer } from '../support/start-server.ts'
import { installApp, installHostApp, run, scratch } from './host-app.ts'
import { RUNTIMES } from './runtimes.ts'

const { name, exports } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))

test('publint and attw find nothing', () => {
  const tarball = scratch('package.tgz')
  expect(run(root, 'publint', '--strict', tarball)).toContain('All good')
  expect(run(root, 'attw', '--profile', 'esm-only', tarball)).toContain(`${name}/kysely`)
})

test('the tarball holds the library, its docs and its licences, and nothing else', () => {
  const files = run(root, 'tar', '-tzf', scratch('package.tgz')).trim().split('\n')
  const code =
    /^package\/dist\/(?!(app|bench|e2e|scripts|test)\/)[\w/-]+(\.generated)?\.(js|d\.ts)$/
  const docs = /^package\/docs\/[\w-]+\.(md|png)$/
  expect(files.filter((file) => !code.test(file) && !docs.test(file)).sort()).toEqual([
    'package/CHANGELOG.md',
    'package/CONTRIBUTING.md',
    'package/LICENSE',
    'package/README.md',
    'package/dist/LICENSE.chardet',
    'package/dist/LICENSE.highlight',
    'package/dist/LICENSE.htmx',
    'package/dist/LICENSE.papaparse',
    'package/package.json',
  ])
})

test('neither the code nor its types import a schema library', () => {
  const dist = scratch('5/node_modules/hono-htmx-forms/dist')
  const files = globSync('**/*.{js,ts}', { cwd: dist })
  const imports = /(from |import\()["'](valibot|zod)/
  expect(files).toContain('index.d.ts')
  expect(files.filter((file) => imports.test(readFileSync(join(dist, file), 'utf8')))).toEqual([])
})

test('/drizzle compiles and runs on Node 20 without Kysely or a schema library', () => {
  const folder = scratch('drizzle')
  installApp('drizzle', folder, [scratch('package.tgz'), 'hono@5', 'drizzle-orm@0.45'])
  expect(run(folder, 'npm', 'ls', '--all', '--parseable')).not.toMatch(/kysely|valibot|zod/)
  const output = run(folder, RUNTIMES.node20.command[0], 'app.js')
  expect(output).toContain('{"slogan":"Hello","size":1}')
  expect(output).toMatch(/<option value="1">select .*sizes/)

  appendFileSync(
    join(folder, 'app.ts'),
    "fieldsOf(sqliteTable('t', { extra: text({ mode: 'json' }) }), { extra: true })",
  )
  expect(() => run(folder, join(root, 'node_modules/.bin/tsc'))).toThrow(
    'No kind of field suits extra',
  )
})

test('the apps import every subpath', () => {
  const source = ['host/subpaths.tsx', 'drizzle/app.ts']
    .map((file) => readFileSync(new URL(file, import.meta.url), 'utf8'))
    .join()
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
