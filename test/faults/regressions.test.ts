// Inputs that once gave a 500, or lost something.
import { defineForm, field, validate } from 'hono-htmx-forms'
import { expect, test } from 'vitest'
import { mount, optionsOf } from '../mount.ts'

test('a NUL in a captcha is an error, with a new question', async () => {
  const form = defineForm('form', { captcha: field.captcha() }, { secret: 'for tests only' })
  const { status, html } = await mount(form).post('captcha=%00')
  expect(status).toBe(422)
  expect(html).toContain('data-hf-question')
})

test('a select that was sent a NUL keeps its options', async () => {
  const form = defineForm('form', { size: field.select({ options: ['S', 'M'] }) })
  const { status, html } = await mount(form).post('size=%00')
  expect([status, optionsOf(html, 'size')]).toEqual([422, ['*', 'S', 'M']])
})

test.each(['null', '5', '"a"', '[1]'])('the JSON body %s is a blank form', async (json) => {
  const form = defineForm('form', { name: field.text({ required: true }) })
  const { errors } = await validate(form, JSON.parse(json))
  expect(errors?.name?.[0]?.code).toBe('required')
})

test('names that objects inherit reach neither the data nor a prototype', async () => {
  const form = defineForm('form', { list: field.rows({ name: field.text() }) })
  const { data } = await mount(form).post(
    '__proto__.a=1&constructor.prototype.a=1&list.constructor.name=b&list.constructor.__proto__.a=1',
  )
  expect(data).toEqual({ list: [{ name: 'b' }] })
  expect({}).not.toHaveProperty('a')
})
