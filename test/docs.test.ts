import { spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { afterAll, expect, test } from 'vitest'

const pages = [
  'README.md',
  'CHANGELOG.md',
  'CONTRIBUTING.md',
  ...readdirSync('docs').map((name) => `docs/${name}`),
]
  .filter((path) => path.endsWith('.md'))
  .map((path) => ({ path, text: readFileSync(path, 'utf8') }))

// Inside the project, so that the examples find its packages and its tsconfig.
const folder = resolve(`test/examples-${process.pid}.generated`)
mkdirSync(folder)
afterAll(() => rmSync(folder, { recursive: true }))

/** Each block becomes a module, named for its page and its place there. */
const fileFor = (path, index) =>
  join(folder, `${path.replace(/^docs\/|\.md$/g, '')}-${index + 1}.tsx`)
for (const { path, text } of pages) {
  for (const [index, [, code]] of [...text.matchAll(/^```tsx?\n(.*?)^```/gms)].entries()) {
    writeFileSync(fileFor(path, index), `${code}\nexport {}\n`)
  }
}

test('every example compiles as printed', { timeout: 300_000 }, () => {
  const config = {
    extends: '../../tsconfig.json',
    include: ['*.tsx', '../../files/*.d.ts'],
    exclude: [],
  }
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config))
  const tsc = spawnSync('npx', ['tsc', '-p', folder], { encoding: 'utf8' })
  expect([tsc.stdout + tsc.stderr, tsc.status]).toEqual(['', 0])
})

test("the README's app runs", async () => {
  const { default: app } = await import(fileFor('README.md', 0))
  expect(await (await app.request('/?_options=region&country=Japan')).text()).toContain('Okinawa')
  const body = new URLSearchParams('handle=maple&country=Canada&region=Quebec')
  expect(await (await app.request('/', { method: 'POST', body })).text()).toContain(
    'maple from Quebec',
  )
})

test("the testing guide's assertions hold", () => import(fileFor('docs/testing.md', 0)))

const anchorsOf = (text) =>
  [...text.matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  )

test('every link leads to a file and a heading that exist', () => {
  const broken = pages.flatMap(({ path, text }) =>
    [
      ...text
        .replace(/^```.*?^```|`[^`\n]*`/gms, '')
        .matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g),
    ]
      .filter(([, file, anchor]) => {
        const target = file ? join(dirname(path), file) : path
        return (
          !existsSync(target) ||
          (anchor && !anchorsOf(readFileSync(target, 'utf8')).includes(anchor))
        )
      })
      .map(([link]) => `${path}: ${link}`),
  )
  expect(broken).toEqual([])
})

test('the README links to every page', () => {
  const unlisted = pages.slice(1).filter(({ path }) => !pages[0].text.includes(`(${path})`))
  expect(unlisted.map(({ path }) => path)).toEqual([])
})
