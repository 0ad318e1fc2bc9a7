// Whole requests through `app.request`, up to the finished Response, against lean JSX.
import assert from 'node:assert/strict'
import { apps, NAMES } from './contestants/set-ups.tsx'
import { race, ratio } from './measure.ts'
import { bodyFor } from './workload.ts'

const posts = Array.from({ length: 500 }, (_, n) => bodyFor(n)).map((body) => ({
  method: 'POST',
  body,
  headers: {
    'Content-Type': 'application/x-www-form-urlencoded',
    'Content-Length': `${body.length}`,
  },
}))

const workloads = {
  GET: { status: 200, init: () => undefined },
  'failed POST': { status: 422, init: (n: number) => posts[n % posts.length] },
}

const assertWholeForm = (html: string, name: string) => {
  for (const control of NAMES) assert.ok(html.includes(`name="${control}"`), `${name}: ${control}`)
  assert.equal(html.match(/<option/g).length, 303, name)
}

const table = Object.fromEntries(Object.keys(apps).map((name) => [name, {}]))
for (const [request, { status, init }] of Object.entries(workloads)) {
  const tasks = {}
  for (const [name, app] of Object.entries(apps)) {
    const reply = await app.request('/', init(0))
    assert.equal(reply.status, status, name)
    assertWholeForm(await reply.text(), name)
    tasks[name] = async (n: number) => `${(await app.request('/', init(n))).status}`
  }
  const times = await race(tasks, 21)
  for (const name of Object.keys(apps)) {
    table[name][request] = Number(ratio(times['lean JSX'], times[name]).toFixed(1))
  }
}

console.log('Times faster than lean JSX')
console.table(table)
