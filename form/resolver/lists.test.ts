import { describe, expect, test } from 'vitest'
import { defineForm, field, formRoutes } from '../../index.ts'
import type { AnyField } from '../definition/field.ts'

const LENGTH = 2000
const MANY = 200

const many = <T>(make: (i: number) => T) => Array.from({ length: MANY }, (_, i) => make(i))

/** How often each option is read, when a loader's list serves this post. */
const readsOfEach = async (
  make: (options: () => { value: string; label: string }[]) => AnyField,
  sent: string[],
  stored?: unknown,
) => {
  let reads = 0
  const list = Array.from({ length: LENGTH }, (_, i) => ({
    get value() {
      reads++
      return `v${i}`
    },
    get label() {
      reads++
      return `Label ${i}`
    },
  }))
  const app = formRoutes(defineForm('f', { a: make(() => list) }), {
    ...(stored !== undefined && { initial: () => ({ a: stored }), stored: true }),
    onSubmit: (_, c) => c.text('saved'),
  })
  const body = new URLSearchParams(sent.join('&'))
  expect(await (await app.request('/', { method: 'POST', body })).text()).toBe('saved')
  return reads / LENGTH
}

describe('a loader’s list is gone through a few times, not once for each of', () => {
  const last = `v${LENGTH - 1}`
  const chosen = many((i) => `a.${i}=${last}`)
  const cases: [string, ...Parameters<typeof readsOfEach>][] = [
    [
      'the typed tags',
      (options) => field.chooser({ options, multiple: true, unlisted: true }),
      many((i) => `a=_other:tag${i}`),
    ],
    ['the rows with a menu', (options) => field.rows(field.select({ options })), chosen],
    ['the rows with a chooser', (options) => field.rows(field.chooser({ options })), chosen],
    [
      'the rows with a comma select',
      (options) => field.rows(field.commaSelect({ options })),
      chosen,
    ],
    [
      'the rows with typed values',
      (options) => field.rows(field.select({ options, unlisted: true })),
      many((i) => `a.${i}=_other&a.${i}._other=typed${i}`),
    ],
    [
      'the stored rows with several choices',
      (options) => field.rows(field.multiSelect({ options })),
      many((i) => `a.${i}=v1&a.${i}=${last}`),
      many(() => ['v1', 'v2']),
    ],
    [
      'the stored rows with retired choices',
      (options) => field.rows(field.chooser({ options })),
      many((i) => `a.${i}=_stored`),
      many((i) => `gone${i}`),
    ],
  ]
  test.each(cases)('%s', async (_, ...args) => {
    expect(await readsOfEach(...args)).toBeLessThan(MANY / 4)
  })
})

test('rows call a loader a few at a time, and stop when the budget is spent', async () => {
  let calls = 0
  const code = field.text()
  const pick = field.select({
    dependsOn: { code },
    options: async () => {
      calls++
      return Array.from({ length: LENGTH }, (_, i) => i)
    },
  })
  const form = defineForm('f', { rows: field.rows({ code, pick }) })
  const body = new URLSearchParams(many((i) => [`rows.${i}.code`, `${i}`]))
  const app = formRoutes(form, { limits: { markup: 400_000 } })
  expect((await app.request('/', { method: 'POST', body })).status).toBe(413)
  expect(calls).toBeLessThan(MANY / 4)
})
