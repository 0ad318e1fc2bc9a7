import { expect, test } from 'vitest'
import { defineForm, field, rule } from '../../index.ts'

const parent = field.select({ options: ['a'] })
const child = (dependsOn) => field.select({ dependsOn, options: () => [] })
const password = field.password()

test.each([
  [
    'a missing parent',
    { city: child({ parent }) },
    /field "city" needs "parent", which is not in the form/,
  ],
  [
    'a parent used twice',
    { a: parent, b: parent, city: child({ parent }) },
    /"city".*more than once/,
  ],
  [
    'a parent inside rows',
    { list: field.rows({ parent }), city: child({ parent }) },
    /"city" needs "parent"/,
  ],
  ['a parent that is undefined', { city: child({ parent: undefined }) }, /"city".*not a field/],
  [
    'a password as a parent',
    { password, city: child({ password }) },
    /"city".*password "password"/,
  ],
  ['a parent given by name', { city: child(['parent']) }, /"city".*not names/],
  [
    'half a schema',
    { a: field.text({ schema: { kind: 'validation' } }) },
    /"a" needs a whole schema/,
  ],
  ['an option with no value', { a: field.select({ options: [{ id: 1 }] }) }, /"a".*with a value/],
  ['a name of ours', { _form: field.text() }, /field "_form" has a reserved name/],
  ['a name with a dot', { 'a.b': field.text() }, /"a.b" has a reserved name/],
  ["a prototype's name", { at: field.group({ constructor: field.text() }) }, /"at.constructor"/],
  ['a kind that was not called', { name: field.text }, /"name" is not a field/],
  ['a select with no options', { size: field.select({}) }, /"size".*needs options/],
  [
    'two fields stored as one',
    { a: field.text(), b: field.text({ storeAs: 'a' }) },
    /"b" cannot be stored as "a"/,
  ],
  [
    'impossible counts',
    { list: field.rows(field.text(), { min: 3, max: 2 }) },
    /"list".*min <= max/,
  ],
])('%s throws, naming the field', (_, fields, message) => {
  expect(() => defineForm('f', fields)).toThrow(message)
})

test('groups that wait for each other throw', () => {
  const [a, b] = [field.checkbox(), field.checkbox()]
  const one = field.group({ a }, { dependsOn: { b }, when: () => true })
  const two = field.group({ b }, { dependsOn: { a }, when: () => true })
  expect(() => defineForm('f', { one, two })).toThrow(/depends on itself/)
})

test('a rule over a field that is not in the form throws', () => {
  expect(() => defineForm('f', { parent }, { rules: [rule.equal(parent, password)] })).toThrow(
    /not in the form/,
  )
})

test('a GET form cannot hold a password', () => {
  expect(() => defineForm('f', { password }, { method: 'get' })).toThrow(
    /"password" cannot be sent in a URL/,
  )
})

test('a definition cannot be changed', () => {
  const options = ['a']
  const form = defineForm('f', { size: field.select({ options }) })
  options.push('b')
  expect(form.fields.size.options.options).toEqual(['a'])
  expect(() => Object.assign(form.fields, { more: field.text() })).toThrow(TypeError)
})
