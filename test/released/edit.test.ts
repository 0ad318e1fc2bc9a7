// An edit page that version 0.2 drew is still saved. record-edit.ts made the fixture with that version's code.
import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { open } from '../page.ts'
import { createEditProgram, storedOrder } from './edit-program.ts'

const stored = JSON.parse(readFileSync(new URL('edit.json', import.meta.url), 'utf8'))

const post = (page, theirs = {}) =>
  open(createEditProgram({ ...storedOrder(), ...theirs }), '/', {
    method: 'POST',
    body: new URLSearchParams(page),
  })

test('untouched, it changes nothing', async () => {
  expect((await post(stored.untouched)).html).toBe('{}')
})

test("it saves what it did then, its prefilled price too, beside another's change", async () => {
  expect(JSON.parse((await post(stored.edited, { note: 'theirs' })).html)).toEqual(stored.patch)
  expect(stored.patch.lines[0]).toEqual({ id: 1, track: 2, price: '2.50' })
})

test('what a hidden field holds comes back with it', async () => {
  expect((await post(`${stored.edited}&firm=on&_action=update`)).values('vat')).toEqual(['X2'])
})

test('its digests tell of a conflict', async () => {
  const { errors } = await post(stored.edited, { title: 'Theirs' })
  expect(errors).toContain('They changed Title to “Theirs”')
})
