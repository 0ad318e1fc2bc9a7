import { expect, test } from 'vitest'
import { defineForm, field, validate } from '../index.ts'
import { mount } from '../test/mount.ts'

const fields = {
  name: field.text({ required: true }),
  age: field.integer({ storeAs: 'years' }),
  tags: field.rows({ word: field.text(), weight: field.integer() }),
}
const buttons = [{ label: 'Save' }, { label: 'Cancel', value: 'cancel', validate: false }]
const form = defineForm('f', fields, { buttons })
const body = 'age=7&tags.0.word=a&tags.0.weight=x'
const values = { years: 7, tags: [{ word: 'a' }] }

test('a button that skips validation never reaches onSubmit', async () => {
  const client = mount(form)
  for (const sent of [body, 'name=A']) {
    const { status, headers } = await client.post(`${sent}&_button=cancel`)
    expect([status, headers.get('Location')]).toEqual([303, '/form'])
  }
  expect(client.submits).toEqual([])
  expect((await client.post(`${body}&_button=other`)).status).toBe(422)
})

test('onCancel gets the values that are valid', async () => {
  const client = mount(form, { onCancel: (values, c, button) => c.json({ values, button }) })
  expect((await client.post(`${body}&_button=cancel`)).data).toEqual({ values, button: 'cancel' })
})

test('a failed submit and validate give the values that are valid', async () => {
  const client = mount(form, { page: (form, c) => c.json(form.values) })
  expect((await client.post(body)).data).toEqual(values)
  expect((await validate(form, new URLSearchParams(body))).values).toEqual(values)
})
