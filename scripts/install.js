// Installs the packages of each folder named, unless they are there. It must run on a fresh clone
// under Node 20, so it imports nothing from npm.
import { execSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

const read = (...path) =>
  existsSync(join(...path)) ? JSON.parse(readFileSync(join(...path), 'utf8')) : undefined

const isInstalled = (folder) => {
  const { dependencies, devDependencies } = read(folder, 'package.json')
  const locked = read(folder, 'package-lock.json')?.packages
  // npm writes this file last, so an install that was cut short does not count.
  const installed = read(folder, 'node_modules', '.package-lock.json')?.packages
  return Object.keys({ ...dependencies, ...devDependencies }).every((name) => {
    const key = `node_modules/${name}`
    return installed?.[key] && (!locked || locked[key]?.version === installed[key].version)
  })
}

for (const folder of process.argv.slice(2)) {
  if (isInstalled(folder)) continue
  console.log(`Installing the packages in ${join(folder, 'package.json')}…`)
  // Warnings are off because tools that ask for a newer Node get it from the `node` package.
  execSync('npm install --include=dev --no-save --loglevel=error', {
    cwd: folder,
    stdio: 'inherit',
  })
}
