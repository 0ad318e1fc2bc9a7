import * as v from 'valibot'
import { expect, test } from 'vitest'
import { defineForm, field } from '../../index.ts'
import { editor } from '../../test/editor.ts'
import { mount, tagOf } from '../../test/mount.ts'

const client = (it, options) => mount(defineForm('f', { it }, options))
const schema = v.pipe(v.string(), v.maxLength(5))

test.each([
  ['text', field.text({ maxLength: 5 })],
  ['textarea', field.textarea({ maxLength: 5 })],
  ['password', field.password({ maxLength: 5, refill: true })],
  ['a schema', field.text({ schema })],
  ['the lower of two', field.textarea({ maxLength: 9, schema })],
])('the limit of %s is counted rather than enforced by the browser', async (_, it) => {
  const { get, post } = client(it)
  const { html } = await get()
  expect(tagOf(html, 'it')).not.toContain('maxlength')
  expect(html).toContain('data-hf-count="5"')
  expect((await post({ it: 'abcdefg' })).html).toContain('>2 characters too many<')
  expect((await post({ it: 'abcdef' })).html).toContain('>1 character too many<')
})

test("the author's own attribute is left to the browser", async () => {
  const { html } = await client(field.text({ attrs: { maxlength: 4 } })).get()
  expect(tagOf(html, 'it')).toContain('maxlength="4"')
  expect(html).not.toContain('data-hf-count')
})

test('the script is given each plural form of the language, once', async () => {
  const charactersLeft = { one: '{count} znak', few: '{count} znaki', other: '{count} znaków' }
  const options = { locale: 'pl', messages: { charactersLeft } }
  const fields = { a: field.text({ maxLength: 5 }), b: field.textarea({ maxLength: 9 }) }
  const { html } = await mount(defineForm('f', fields, options)).get()
  expect(html.match(/\{count\} znaki/g)).toHaveLength(1)
  expect(html).toContain('data-hf-left-one="{count} znak"')
  expect(html).toContain('data-hf-left-few="{count} znaki"')
  expect(html).toContain('data-hf-left-many="{count} znaków"')
})

test('a stored line break, which one line cannot hold, is not taken for an edit', async () => {
  expect(await editor({ it: field.text({ maxLength: 9 }) }, { it: 'a\nb' }).change()).toEqual({})
})
