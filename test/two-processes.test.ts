import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { startServer } from '../e2e/support/start-server.ts'
import { open } from './page.ts'

test('one post that is sent to two processes with one store makes one record', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'hf-orders-'))
  writeFileSync(join(folder, 'orders'), '')
  const start = () =>
    startServer([process.execPath, '--import=tsx', 'test/order-server.ts', folder])
  const [one, two] = await Promise.all([start(), start()])
  onTestFinished(async () => {
    await Promise.all([one.stop(), two.stop()])
    rmSync(folder, { recursive: true })
  })
  const orders = () => readFileSync(join(folder, 'orders'), 'utf8')
  const page = await open({ request: fetch }, one.url)
  const send = async ({ url }, item) =>
    (await fetch(url, { method: 'POST', body: page.fill({ item }).body })).text()

  const first = await send(one, 'tea')
  expect([first, await send(two, 'tea')]).toEqual([expect.stringMatching(/^Taken/), first])
  expect(orders()).toBe('tea\n')

  // The second arrives while the first is still being answered.
  const slow = send(two, 'slow')
  await expect.poll(orders).toBe('tea\nslow\n')
  expect(await send(one, 'slow')).toBe(await slow)
  expect(orders()).toBe('tea\nslow\n')
})
