import { expect, test } from 'vitest'
import { field } from '../index.ts'
import { optionsOf, tagOf } from '../test/mount.ts'
import { editField, readField } from '../test/read-field.ts'

test('comma-separated text gives its items', async () => {
  expect(await readField(field.commaText(), ' red ,, dark green、青,')).toEqual([
    'red',
    'dark green',
    '青',
  ])
  expect(await readField(field.commaText(), ' , ')).toEqual([])
  expect(await readField(field.commaText({ required: true }), ',')).toHaveProperty('error')
  expect(tagOf((await editField(field.commaText(), ['a', 'b']).get()).html, 'it')).toContain(
    'value="a, b"',
  )
})

test('a comma-separated select keeps its choices in one string', async () => {
  const form = editField(field.commaSelect({ options: ['red', 'green', 'blue'] }), 'blue, red')
  expect(optionsOf((await form.get()).html, 'it')).toEqual(['red*', 'green', 'blue*'])
  expect((await form.post('it=red&it=blue')).data).toEqual({ it: 'blue, red' })
  expect(form.submits[0].submission.changed).toEqual([])
  expect((await form.post('it=red&it=green')).data).toEqual({ it: 'red,green' })
  expect((await form.post('')).data).toEqual({ it: null })
  expect((await form.post('it=pink')).status).toBe(422)
})

test('an option that could not be told apart later throws', async () => {
  await expect(readField(field.commaSelect({ options: ['a,b'] }), 'a,b')).rejects.toThrow(/comma/)
})

test('either kind takes its own value as input, and the line as a stored value', async () => {
  expect(await readField(field.commaText(), ['a', 'b'])).toEqual(['a', 'b'])
  expect(await readField(field.commaSelect({ options: ['a', 'b'] }), 'a,b')).toBe('a,b')
  expect(tagOf((await editField(field.commaText(), 'a,b').get()).html, 'it')).toContain('"a,b"')
})
