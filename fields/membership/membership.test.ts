import { expect, test } from 'vitest'
import { defineForm, field } from '../../index.ts'
import { mount } from '../../test/mount.ts'

const teams = field.membership({ options: [1, 2, 3] })

test('gives the chosen values, and refuses one that is not offered', async () => {
  const { post } = mount(defineForm('f', { teams }))
  expect((await post('teams=1&teams=3')).data).toEqual({ teams: [1, 3] })
  expect((await post('')).data).toEqual({ teams: [] })
  expect((await post('teams=4')).status).toBe(422)
})

test('the headings of the lists can be translated', async () => {
  const { get } = mount(defineForm('f', { teams }, { messages: { members: 'Mitglieder' } }))
  expect((await get()).html).toContain('data-hf-out="Available" data-hf-in="Mitglieder"')
})
