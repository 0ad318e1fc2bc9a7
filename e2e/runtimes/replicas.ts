import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { createServer, request } from 'node:http'
import type { AddressInfo } from 'node:net'
import pg from 'pg'
import { type Server, startServer } from '../support/start-server.ts'

/**
 * Sends every request to the server that did not draw the page it came from, so nothing that a
 * process remembers can help.
 */
const alternate = async (servers: Server[]): Promise<Server> => {
  let turn = 0
  const proxy = createServer((incoming, outgoing) => {
    const { method, headers, url: path } = incoming
    const index = turn % servers.length
    if (headers['sec-fetch-mode'] === 'navigate') turn++
    const forwarded = request(servers[index]?.url as string, { method, headers, path }, (reply) => {
      reply.pipe(outgoing.writeHead(reply.statusCode ?? 502, { ...reply.headers, replica: index }))
    })
    incoming.pipe(forwarded.on('error', () => outgoing.destroy()))
  })
  await once(proxy.listen(0, '127.0.0.1'), 'listening')
  return {
    url: `http://127.0.0.1:${(proxy.address() as AddressInfo).port}`,
    stop: async () => proxy.close().closeAllConnections(),
  }
}

/** Two demo processes that start together on one new database, behind one address. */
export const startReplicas = async (postgresUrl: string): Promise<Server> => {
  const admin = new pg.Pool({ connectionString: postgresUrl })
  const name = `test_${randomUUID().replaceAll('-', '')}`
  await admin.query(`create database ${name}`)
  const url = new URL(postgresUrl)
  url.pathname = name

  const env = { DATABASE_URL: url.href, SECRET: randomUUID() }
  const replicas = await Promise.all([1, 2].map(() => startServer(['npm', 'start'], { env })))
  const proxy = await alternate(replicas)
  return {
    url: proxy.url,
    stop: async () => {
      await Promise.all([proxy, ...replicas].map((server) => server.stop()))
      await admin.query(`drop database ${name} with (force)`)
      await admin.end()
    },
  }
}
