// Stands in front of the test server. It delays replies, and gives each page the tests' script,
// which WebDriver has no way to add.
import { once } from 'node:events'
import { createServer, type IncomingMessage, request, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { buffer, text } from 'node:stream/consumers'
import { setTimeout as delay } from 'node:timers/promises'
import { trackWork } from '../support/idle.ts'
import { watch } from './in-page.ts'

/** Taken in turn, so that later replies overtake earlier ones. */
const DELAYS_MS = [300, 100, 200]
const ASSET = /\.(css|js|svg)(\?|$)/
const SCRIPT_PATH = '/watch.js'
const SHOWN_PATH = '/watch/shown'
const ERRORS_PATH = '/watch/errors'
const SCRIPT = `(${trackWork})(); (${watch})('${SHOWN_PATH}', '${ERRORS_PATH}')`

export type SlowServer = Awaited<ReturnType<typeof startSlowServer>>

export const startSlowServer = async (upstream: string) => {
  const errors: string[] = []
  let pagesShown = 0
  let turn = 0
  let gate: { reached: () => void; opened: Promise<void> } | undefined

  const forward = async (incoming: IncomingMessage, outgoing: ServerResponse) => {
    const { method, url = '', headers } = incoming
    const sent = incoming.pipe(request(upstream + url, { method, headers, agent: false }))
    incoming.once('error', (error) => sent.destroy(error))
    const [reply] = (await once(sent, 'response')) as [IncomingMessage]
    let body: Buffer | string = await buffer(reply)
    if (headers['sec-fetch-dest'] === 'document') {
      body = String(body).replace(/<head>|$/, `$&<script src="${SCRIPT_PATH}"></script>`)
      delete reply.headers['content-length']
    }
    if (!ASSET.test(url)) {
      gate?.reached()
      await (gate?.opened ?? delay(DELAYS_MS[turn++ % DELAYS_MS.length]))
    }
    outgoing.writeHead(reply.statusCode as number, reply.headers).end(body)
  }

  const answer = async (incoming: IncomingMessage, outgoing: ServerResponse) => {
    if (incoming.url === SCRIPT_PATH) {
      outgoing.writeHead(200, { 'Content-Type': 'text/javascript' }).end(SCRIPT)
    } else if (incoming.url === SHOWN_PATH) {
      pagesShown++
      outgoing.writeHead(204).end()
    } else if (incoming.url === ERRORS_PATH) {
      errors.push(await text(incoming))
      outgoing.writeHead(204).end()
    } else await forward(incoming, outgoing)
  }

  const server = createServer((incoming, outgoing) =>
    answer(incoming, outgoing).catch(() => outgoing.destroy()),
  )
  await once(server.listen(0, '127.0.0.1'), 'listening')

  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,

    /** Uncaught errors and CSP violations, from every page. */
    errors,

    /** Counts each load, and each return from the back/forward cache. */
    pagesShown: () => pagesShown,

    /** Keeps replies back until `release`. `reached` resolves when the first is waiting. */
    hold: () => {
      const reached = Promise.withResolvers<void>()
      const opened = Promise.withResolvers<void>()
      gate = { reached: reached.resolve, opened: opened.promise }
      const release = () => {
        gate = undefined
        opened.resolve()
      }
      return { reached: reached.promise, release }
    },

    stop: () => {
      server.close()
      server.closeAllConnections()
    },
  }
}
