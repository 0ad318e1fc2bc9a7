import { test as base, expect, perWorker } from '../support/test.ts'
import { completeWizard, keepUpload, signUp } from './flows.ts'
import { startReplicas } from './replicas.ts'

const { POSTGRES_URL = '' } = process.env

const test = base.extend({ server: perWorker(() => startReplicas(POSTGRES_URL)) })

test.skip(!POSTGRES_URL, 'POSTGRES_URL is not set')

for (const [name, flow] of [
  ['a chain', signUp],
  ['a wizard', completeWizard],
  ['a kept upload', keepUpload],
] as const) {
  test(`two processes take turns at ${name}`, async ({ page }) => {
    const replicas = new Set()
    page.on('response', (response) => {
      if (response.request().method() === 'POST') replicas.add(response.headers().replica)
    })
    await flow(page)
    expect(replicas).toEqual(new Set(['0', '1']))
  })
}
