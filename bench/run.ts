// Runs the benchmarks named, or all but the soak: `npm run bench -- render rows`.
import { spawnSync } from 'node:child_process'
import { cpus } from 'node:os'
import { buildSync } from 'esbuild'

const ALL = [
  'requests',
  'saves',
  'guards',
  'loopback',
  'render',
  'rows',
  'lists',
  'bundle',
  'chooser',
  'table',
  'viewer',
  'csv',
  'types',
]
const names = process.argv.length > 2 ? process.argv.slice(2) : ALL

console.log(`Node ${process.versions.node}, ${cpus().length} × ${cpus()[0].model}`)
for (const name of names) {
  // Compiled as an app would be. A TypeScript loader adds a cost to every closure.
  const outfile = `bench/build.generated/${name}.mjs`
  buildSync({
    entryPoints: [`./bench/${name}`],
    outfile,
    bundle: true,
    packages: 'external',
    format: 'esm',
  })
  console.log(`\n${name}`)
  const { status } = spawnSync(process.execPath, ['--expose-gc', '--no-warnings', outfile], {
    stdio: 'inherit',
    env: { ...process.env, NODE_ENV: 'production' },
  })
  if (status !== 0) process.exitCode = 1
}
