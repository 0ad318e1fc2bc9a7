// Does what the README says, as a reader with Node 20 and an empty folder would.
import { execSync } from 'node:child_process'
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  writeFileSync,
} from 'node:fs'
import { delimiter, dirname, join } from 'node:path'
import { expect, test } from '@playwright/test'
import { root, startServer } from '../support/start-server.ts'
import { scratch } from './host-app.ts'
import { RUNTIMES } from './runtimes.ts'

const read = (...path: string[]) => readFileSync(join(...path), 'utf8')

/** The code blocks of a page. `file` is the name that ends the line before one. */
const blocksOf = (page: string) =>
  [...page.matchAll(/(?:`([\w.]+)`:\n\n)?^```(\w+)\n(.*?)^```/gms)].map(
    ([, file, language, code = '']) => ({ file, language, code }),
  )

// The checkout's own tools must not stand in for any that the README forgets to install.
const PATH = [
  dirname(RUNTIMES.node20.command[0]),
  ...(process.env.PATH ?? '').split(delimiter).filter((path) => !path.includes('node_modules')),
].join(delimiter)
const env = { PATH, npm_config_prefer_offline: 'true', npm_config_yes: 'false' }

test("the README's first screen runs as printed on Node 20", async ({ request }) => {
  test.slow()
  const cwd = scratch('readme')
  const sh = (script: string) =>
    execSync(`set -e\n${script}`, { cwd, env: { ...process.env, ...env }, encoding: 'utf8' })
  const { name, version } = JSON.parse(read(root, 'package.json'))
  mkdirSync(cwd)
  copyFileSync(scratch('package.tgz'), join(cwd, `${name}-${version}.tgz`))
  expect(sh('node --version')).toMatch(/^v20\./)

  const blocks = blocksOf(read(root, 'README.md').split('\n## ')[0] as string)
  const start = blocks.pop()
  for (const { file, language, code } of blocks) {
    if (language === 'sh') sh(code)
    else writeFileSync(join(cwd, file as string), code)
  }
  sh('npx tsc')

  // Through npm, so that the whole command is stopped. An npx inside must not inherit its `-c`.
  const command = `unset npm_config_call\n${start?.code}`
  const server = await startServer(['npm', 'exec', '-c', command], { cwd, env })
  try {
    const html = await (await request.get(server.url)).text()
    const script = /\/_forms\/htmx[^"]+/.exec(html)
    expect(await (await request.get(`${server.url}${script}`)).text()).toContain('htmx:')
    const post = async (handle: string) => {
      const form = { handle, country: 'Canada', region: 'Quebec' }
      return (await request.post(server.url, { form })).text()
    }
    expect(await post('ab')).toContain('Handle must be at least 3 characters')
    expect(await post('maple')).toContain('Welcome, maple from Quebec')
  } finally {
    await server.stop()
  }

  await test.step("the deployment guide's server compiles beside it", () => {
    const server = blocksOf(read(root, 'docs/deploy.md')).find(({ file }) => file === 'server.ts')
    writeFileSync(join(cwd, 'server.ts'), server?.code as string)
    sh('npx tsc')
  })
})

test('the links of the README and the docs work in the installed package', () => {
  const folder = scratch('5/node_modules/hono-htmx-forms')
  const docs = readdirSync(join(folder, 'docs')).map((name) => `docs/${name}`)
  const links = ['README.md', ...docs.filter((name) => name.endsWith('.md'))].flatMap((page) => {
    const prose = read(folder, page).replace(/^```.*?^```|`[^`\n]*`/gms, '')
    return [...prose.matchAll(/\]\((?!https?:)([^)#]+)/g)].map(([, to]) =>
      join(page, '..', `${to}`),
    )
  })
  expect(links).toContain('docs/deploy.md')
  expect(links.filter((link) => !existsSync(join(folder, link)))).toEqual([])
})
