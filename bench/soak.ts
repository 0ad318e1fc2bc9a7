// Sends mixed requests to a server of its own, which has a 128 MB heap, and watches that heap.
import { Agent, request } from 'node:http'
import { startSmallServer } from '../test/faults/small-server.ts'

const [total, minutes] = [200_000, 30]
const CONNECTIONS = 8
const ROUNDS = 10
/** How much the heap may grow after the first half, by which time the caches have filled. */
const MAX_GROWTH_MB = 2

interface Sample {
  path: string
  body?: string
  headers?: Record<string, string>
  status: number
}

const dialog = '/dialog?_form=dialog'
const form = '/form?_form=everything'
const LOCALES = ['en', 'de', 'ja', 'ar']

const upload = (n: number): Sample => ({
  path: form,
  headers: { 'Content-Type': 'multipart/form-data; boundary=edge' },
  body: `--edge\r\nContent-Disposition: form-data; name="file"; filename="${n}.txt"\r\n\r\n${'x'.repeat(10_000)}\r\n--edge--\r\n`,
  status: 422,
})

/** Shares in 200. Each request differs by `n`, so a cache keyed by anything in it would grow. */
const MIX: [share: number, make: (n: number) => Sample][] = [
  [50, (n) => ({ path: `${form}&_options=region&country=a&region=${n}`, status: 200 })],
  [40, (n) => ({ path: `${form}&_validate=text`, body: `text=${n}`, status: 200 })],
  [15, (n) => ({ path: `${form}&_validate=money`, body: `money=${n}.5`, status: 200 })],
  [10, (n) => ({ path: `${form}&_options=chooser&chooser._search=${n}`, status: 200 })],
  [10, (n) => ({ path: `${dialog}.i${n}&_when=extra&in.tick=on&in.extra._off=`, status: 200 })],
  [5, (n) => ({ path: `${dialog}&_row=items.k${n}.tags`, status: 200 })],
  [10, (n) => ({ path: `/order?visit=${n}`, status: 200 })],
  [10, (n) => ({ path: '/order', body: `lines.k${n}.amount=x${n}`, status: 422 })],
  [15, (n) => ({ path: '/dialog', body: `in.text=a&in.items.k${n}.amount=${n}`, status: 200 })],
  [2, (n) => ({ path: '/wizard', body: `_step=0&country=a&region=a&text=${n}`, status: 200 })],
  [1, upload],
  [2, (n) => ({ path: `/widgets?_widget=grid&grid.q=${n % 40}&visit=${n}`, status: 200 })],
  [10, (n) => ({ path: `/widgets?_widget=tabs&tabs=${n}`, status: 200 })],
  [9, (n) => ({ path: `${form}&_options=missing${n}`, status: 404 })],
  [5, (n) => ({ path: form, body: `text=%ff${n}`, status: 400 })],
  [5, (n) => ({ path: form, body: 'a', headers: { Origin: `https://${n}.example` }, status: 403 })],
  [
    1,
    (n) => ({
      path: `${form}&_validate=text`,
      body: 'a',
      headers: { 'X-Locale': `fr-x-${n}` },
      status: 200,
    }),
  ],
]
const makers = MIX.flatMap(([share, make]) => Array.from({ length: share }, () => make))

const server = await startSmallServer()
const agent = new Agent({ keepAlive: true })
const deadline = Date.now() + minutes * 60_000

const send = ({ path, body, headers }: Sample, locale: string) =>
  new Promise<number | undefined>((resolve, reject) => {
    const all = {
      'Content-Type': 'application/x-www-form-urlencoded',
      'X-Locale': locale,
      ...headers,
    }
    const method = body ? 'POST' : 'GET'
    const signal = AbortSignal.timeout(60_000)
    request(server.url + path, { agent, method, headers: all, signal }, (response) => {
      response
        .resume()
        .on('error', reject)
        .on('end', () => resolve(response.statusCode))
    })
      .on('error', reject)
      .end(body)
  })

let sent = 0
let errors = 0

const work = async (until: number) => {
  while (sent < until && Date.now() < deadline) {
    const n = sent++
    // 77 shares no factor with 200, so this visits every share in a shuffled order.
    const sample = (makers[(n * 77) % makers.length] as (typeof makers)[number])(n)
    const locale = LOCALES[Math.floor(n / makers.length) % LOCALES.length] as string
    const outcome = await send(sample, locale).catch(String)
    if (outcome !== sample.status && ++errors <= 10) console.error(sample.path, outcome)
  }
}

const heaps: number[] = []
console.log('requests\terrors\theap MB\tbuffers MB\tRSS MB')
try {
  for (let round = 1; round <= ROUNDS && Date.now() < deadline; round++) {
    await Promise.all(Array.from({ length: CONNECTIONS }, () => work((total * round) / ROUNDS)))
    const { heapUsed, arrayBuffers, rss } = await (await fetch(`${server.url}/memory`)).json()
    heaps.push(heapUsed / 1e6)
    const megabytes = [heapUsed, arrayBuffers, rss].map((bytes) => (bytes / 1e6).toFixed(1))
    console.log([sent, errors, ...megabytes].join('\t'))
  }
} finally {
  agent.destroy()
  await server.stop()
}

const half = Math.floor(heaps.length / 2)
const growth = Math.max(...heaps.slice(half)) - Math.max(...heaps.slice(0, half))
console.log(`${sent} of ${total} sent, ${errors} errors, heap growth ${growth.toFixed(1)} MB`)
if (sent < total || errors > 0 || growth > MAX_GROWTH_MB) process.exitCode = 1
