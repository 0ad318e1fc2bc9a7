import { expect, test } from 'vitest'
import { defineForm, defineKind, field } from '../../index.ts'
import { withDescendants } from './plan.ts'
import { holdsSensitive, isSensitive } from './sensitive.ts'

const nodeOf = (subject) => defineForm('f', { subject })['~root'].parts.get('subject')
const off = { attrs: { autocomplete: 'off' } }
const pin = defineKind({ name: 'pin', attrs: () => ({ autocomplete: 'one-time-code' }) })

test.each(
  Object.entries({
    'a password': field.password(),
    'a text that is drawn as one': field.text({ attrs: { type: 'password' } }),
    'a card among other tokens': field.text({ autocomplete: 'billing cc-number' }),
    'a field that is writeOnly': field.text({ writeOnly: true }),
    'a kind that asks for it': pin(),
    'radios that are off': field.radio({ options: ['a'], autocomplete: 'off' }),
    'the menus of a date': field.dateSelect(off),
    'a group': field.group({ inner: field.text() }, off),
    'a list': field.rows({ inner: field.text() }, off),
  }),
)('%s is sensitive throughout', (_, subject) => {
  expect(withDescendants(nodeOf(subject)).filter((node) => !isSensitive(node))).toEqual([])
})

test('so are the fields of a section', () => {
  expect(nodeOf(field.section({ inner: field.text() }, off)).members.map(isSensitive)).toEqual([
    true,
  ])
})

test('a group only holds a sensitive part, and the others stay as they are', () => {
  const group = nodeOf(field.group({ pin: pin(), town: field.text({ autocomplete: 'office' }) }))
  expect(withDescendants(group).map(isSensitive)).toEqual([false, true, false])
  expect(holdsSensitive(group)).toBe(true)
})
