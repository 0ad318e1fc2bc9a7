// What a whole request costs a Node server, sockets included. It runs on this machine only.
import assert from 'node:assert/strict'
import { fork } from 'node:child_process'
import { once } from 'node:events'
import { connect } from 'node:net'
import { fileURLToPath } from 'node:url'
import { serve } from '@hono/node-server'
import { apps } from './contestants/set-ups.tsx'
import { cpu, median, ratio } from './measure.ts'
import { bodyFor } from './workload.ts'

const [WARM_UP_ROUNDS, ROUNDS, REQUESTS, CONNECTIONS] = [4, 11, 1000, 8]

const names = ['lean JSX', 'plain', 'a constant string']

const post = (body: string) =>
  `POST / HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/x-www-form-urlencoded\r\nContent-Length: ${body.length}\r\n\r\n${body}`

const workloads = {
  GET: { status: '200', requests: ['GET / HTTP/1.1\r\nHost: localhost\r\n\r\n'] },
  'failed POST': {
    status: '422',
    requests: Array.from({ length: 500 }, (_, n) => post(bodyFor(n))),
  },
}

/** A bare socket, because a full HTTP client would cost more than the server that it measures. */
const converse = (port: number, { status, requests }, count: number) =>
  new Promise((resolve, reject) => {
    const socket = connect(port, '127.0.0.1').setNoDelay().on('error', reject)
    let [sent, missing] = [0, 0]
    const next = () =>
      sent < count ? socket.write(requests[sent++ % requests.length]) : socket.end(resolve)
    socket.on('connect', next).on('data', (chunk) => {
      if (missing === 0) {
        const head = chunk.toString('latin1', 0, chunk.indexOf('\r\n\r\n') + 4)
        assert.equal(head.slice(9, 12), status)
        missing = head.length + Number(/content-length: (\d+)/i.exec(head)[1])
      }
      missing -= chunk.length
      if (missing === 0) next()
    })
  })

const listen = (app) =>
  new Promise((resolve) =>
    serve({ fetch: app.fetch, hostname: '127.0.0.1', port: 0 }, ({ port }) => resolve(port)),
  )

/** Tells its ports, and then answers every message with the CPU time that it has used. */
const runServer = async () => {
  const ports = {}
  for (const name of names) ports[name] = await listen(apps[name])
  process.on('message', () => process.send(cpu())).on('disconnect', process.exit)
  process.send(ports)
}

const cpuOf = async (server) => {
  server.send('cpu')
  return (await once(server, 'message'))[0]
}

/** The server's CPU microseconds per request. */
const sample = async (server, port: number, workload) => {
  const start = await cpuOf(server)
  await Promise.all(
    Array.from({ length: CONNECTIONS }, () => converse(port, workload, REQUESTS / CONNECTIONS)),
  )
  return ((await cpuOf(server)) - start) / REQUESTS
}

const compare = async () => {
  const server = fork(fileURLToPath(import.meta.url), ['server'])
  const table = Object.fromEntries(names.map((name) => [name, {}]))
  try {
    const [ports] = await once(server, 'message')
    for (const [request, workload] of Object.entries(workloads)) {
      const times = Object.fromEntries(names.map((name) => [name, []]))
      for (let round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
        for (const name of names) {
          const time = await sample(server, ports[name], workload)
          if (round >= 0) times[name].push(time)
        }
      }
      for (const name of names) {
        const speed = ratio(times['lean JSX'], times[name])
        table[name][`${request}, CPU µs`] = Math.round(median(times[name]))
        table[name][`${request}, times faster`] = Number(speed.toFixed(1))
      }
    }
  } finally {
    server.disconnect()
  }
  console.table(table)
}

await (process.argv[2] === 'server' ? runServer() : compare())
