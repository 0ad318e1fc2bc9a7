import { expect, test } from 'vitest'
import { defineForm, field, rule, validate } from '../../index.ts'
import { mount } from '../../test/mount.ts'

const [a, b, c] = [field.text(), field.text(), field.text()]
const blamed = async (made, input) => {
  const { errors = {} } = await validate(defineForm('f', { a, b, c }, { rules: [made] }), input)
  return Object.entries(errors).map(([name, [{ message }]]) => `${name}: ${message}`)
}

test('atLeastOne', async () => {
  expect(await blamed(rule.atLeastOne([a, b]), { c: 'x' })).toEqual([
    'a: Fill in A or B',
    'b: Fill in A or B',
  ])
  expect(await blamed(rule.atLeastOne([a, b]), { b: 'x' })).toEqual([])
})

test('allOrNone', async () => {
  const all = rule.allOrNone([a, b, c], 'All three')
  expect(await blamed(all, { b: 'x' })).toEqual(['a: All three', 'c: All three'])
  expect(await blamed(all, {})).toEqual([])
  expect(await blamed(all, { a: 'x', b: 'x', c: 'x' })).toEqual([])
})

test('requiredIf', async () => {
  expect(await blamed(rule.requiredIf(a, b), { b: 'x' })).toEqual([
    'a: A is required when B is filled in',
  ])
  expect(await blamed(rule.requiredIf(a, b), { a: 'x' })).toEqual([])
})

test('equal', async () => {
  expect(await blamed(rule.equal(b, a), { a: 'null' })).toEqual(['b: B must be the same as A'])
  expect(await blamed(rule.equal(b, a), { a: 'x', b: 'x' })).toEqual([])
  expect(await blamed(rule.equal(b, a), {})).toEqual([])
})

test('realDate', async () => {
  const date = rule.realDate({ year: a, month: b, day: c }, 'No')
  expect(await blamed(date, { a: '2024', b: '2', c: '29' })).toEqual([])
  expect(await blamed(date, { a: '2023', b: '2', c: '29' })).toEqual(['c: No'])
  expect(await blamed(date, { a: '2023', b: '13', c: '1' })).toEqual(['b: No'])
  expect(await blamed(rule.realDate({ hour: a, minute: b }, 'No'), { a: '23', b: '60' })).toEqual([
    'b: No',
  ])
})

const password = field.password()
const again = field.password()
const client = mount(
  defineForm(
    'f',
    { name: field.text({ required: true }), password, again },
    { rules: [rule.equal(again, password)] },
  ),
)

test('a rule runs while an unrelated field is wrong', async () => {
  expect((await client.post('password=a&again=b')).errors).toEqual([
    'Fill in Name',
    'Again must be the same as Password',
  ])
})

test('a rule takes part in live validation, but not for a field yet to be reached', async () => {
  expect((await client.post('password=a&again=b', '?_validate=again&_quiet')).errors).toHaveLength(
    1,
  )
  expect((await client.post('password=a&again=', '?_validate=again&_quiet')).html).toBe('')
  expect((await client.post('password=a&again=', '?_validate=again')).errors).toHaveLength(1)
  expect((await client.post('password=a&again=b', '?_validate=password')).html).toBe('')
})

test('a group is filled or equal by its parts, and No is an answer', async () => {
  const [one, two, yes] = [
    field.group({ x: field.text() }),
    field.group({ x: field.text() }),
    field.yesNo(),
  ]
  const passes = async (made, input) =>
    (await validate(defineForm('f', { one, two, yes }, { rules: [made] }), input)).success
  expect(await passes(rule.atLeastOne([one, yes]), {})).toBe(false)
  expect(await passes(rule.atLeastOne([one, yes]), { yes: false })).toBe(true)
  expect(await passes(rule.equal(one, two), { 'one.x': '1', 'two.x': '2' })).toBe(false)
  expect(await passes(rule.equal(one, two), { 'one.x': '1', 'two.x': '1' })).toBe(true)
})

test('a day or time that does not exist is named', async () => {
  expect(await blamed(rule.realDate({ month: a, day: b }), { a: '4', b: '31' })).toEqual([
    expect.stringContaining('B must be a date that exists'),
  ])
  expect(await blamed(rule.realDate({ hour: a }), { a: '25' })).toEqual(['a: A must be 23 or less'])
})
