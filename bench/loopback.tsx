// Whole requests to a server in another process, on this machine only.
import assert from 'node:assert/strict'
import { fork } from 'node:child_process'
import { once } from 'node:events'
import { connect } from 'node:net'
import { fileURLToPath } from 'node:url'
import { serve } from '@hono/node-server'
import { Hono } from 'hono'
import { Form, formRoutes } from '../index.ts'
import { judge } from './contestants/by-hand.ts'
import { HandForm } from './contestants/jsx.tsx'
import { form } from './contestants/toolkit.tsx'
import { median, verdict } from './measure.ts'
import { bodyFor } from './workload.ts'

const [ROUNDS, REQUESTS, CONNECTIONS] = [9, 2000, 8]

const apps = {
  toolkit: () => formRoutes(form, { page: (bound, c) => c.html(<Form form={bound} />) }),
  jsx: () =>
    new Hono()
      .get('/', (c) => c.html(<HandForm />))
      .post('/', async (c) => c.html(<HandForm {...judge(await c.req.text())} />, 422)),
}

const post = (body: string) =>
  `POST / HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/x-www-form-urlencoded\r\nContent-Length: ${body.length}\r\n\r\n${body}`

const workloads = {
  'blank form': { status: '200', requests: ['GET / HTTP/1.1\r\nHost: localhost\r\n\r\n'] },
  redraw: { status: '422', requests: Array.from({ length: 500 }, (_, n) => post(bodyFor(n))) },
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

const perSecond = async (port: number, workload) => {
  const start = performance.now()
  await Promise.all(
    Array.from({ length: CONNECTIONS }, () => converse(port, workload, REQUESTS / CONNECTIONS)),
  )
  return (REQUESTS * 1000) / (performance.now() - start)
}

const compare = async () => {
  const servers = Object.keys(apps).map((name) => fork(fileURLToPath(import.meta.url), [name]))
  try {
    const ports = await Promise.all(
      servers.map(async (server) => (await once(server, 'message'))[0]),
    )
    for (const [name, workload] of Object.entries(workloads)) {
      const samples = ports.map(() => [])
      // The first three rounds only warm up.
      for (let round = 0; round < ROUNDS + 3; round++) {
        for (const [i, port] of ports.entries()) samples[i].push(await perSecond(port, workload))
      }
      const [ours, theirs] = samples.map((rates) => Math.round(median(rates.slice(3))))
      console.log(`${name}: ${ours} requests a second, and ${theirs} with hand-written JSX`)
      verdict(`${name} over loopback, times faster than JSX`, ours / theirs, 'at least', 2)
    }
  } finally {
    for (const server of servers) server.kill()
  }
}

const role = process.argv[2]
if (!role) await compare()
else {
  serve({ fetch: apps[role]().fetch, hostname: '127.0.0.1', port: 0 }, ({ port }) =>
    process.send(port),
  )
  process.on('disconnect', process.exit)
}
