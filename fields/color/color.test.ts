import { expect, test } from 'vitest'
import { defineForm, field, fieldsFrom } from '../../index.ts'
import { mount, tagOf } from '../../test/mount.ts'
import { editField, readField } from '../../test/read-field.ts'

const REFUSED = 'It must be a colour code, such as #2b52d4'

test.each([
  ['#1A2B3C', '#1a2b3c'],
  [' 1a2b3c ', '#1a2b3c'],
  ['#AbC', '#aabbcc'],
  ['＃０００', '#000000'],
  ['rgb(26, 43, 0)', '#1a2b00'],
  ['RGB(26 43 255)', '#1a2bff'],
  ['', null],
])('reads %j', async (text, value) => {
  expect(await readField(fieldsFrom({ it: { kind: 'color' } }).it, text)).toBe(value)
})

test.each(['red', '#12345', '#11223380', 'rgb(256, 0, 0)', '#fff;top:0'])(
  'refuses %j',
  async (text) => {
    expect(await readField(field.color(), text)).toEqual({ error: REFUSED })
  },
)

test.each([
  ['a pick fills a blank', '', '', '#000000', '#000000'],
  ['a pick replaces text that was left alone', '#111111', '#111111', '#ffffff', '#ffffff'],
  ['typing beats a pick', '#111111', '#222222', '#333333', '#222222'],
  ['clearing the text clears the value', '#111111', '', '#111111', null],
])('with scripts off, %s', async (_, drawn, it, picked, value) => {
  const { data } = await editField(field.color()).post({
    it,
    'it._drawn': drawn,
    'it._picked': picked,
  })
  expect(data).toEqual({ it: value })
})

/** Saves a record's page as a browser would send it untouched. */
const saveUntouched = async (it, value, options = {}) => {
  let saved: unknown
  const client = mount(defineForm('f', { it }), {
    initial: () => ({ it: value }),
    onSubmit: (data, c, { patch }) => {
      saved = { data: data.it, patch }
      return c.json(data)
    },
    ...options,
  })
  const { html } = await client.get()
  const sent = ['it', 'it._picked', 'it._drawn'].map((name) => [
    name,
    /value="(.*?)"/.exec(tagOf(html, name))[1],
  ])
  const { errors } = await client.post(Object.fromEntries(sent))
  return saved ?? errors
}

test.each([null, '', '#ABC', 'FF0000 ', 'rgb(0,0,0)', 'red', '#11223380\n'])(
  'a stored %j saved untouched is no change',
  async (data) => {
    expect(await saveUntouched(field.color(), data, { stored: true })).toEqual({ data, patch: {} })
  },
)

test('an unknown notation that nothing vouches for can be kept only in an optional field', async () => {
  expect(await saveUntouched(field.color(), 'red')).toEqual({ data: 'red', patch: {} })
  expect(await saveUntouched(field.color({ required: true }), 'red')).toEqual([REFUSED])
})
