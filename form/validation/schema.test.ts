import * as v from 'valibot'
import { expect, test } from 'vitest'
import { constraintsOf } from './schema.ts'

const of = (type, ...steps) => constraintsOf(v.pipe(v.any(), ...steps), type)

test('lengths and ranges become attributes where the input type has them', () => {
  expect(of('text', v.trim(), v.toLowerCase(), v.minLength(3), v.maxLength(9))).toEqual({
    minlength: 3,
    maxlength: 9,
  })
  expect(of('date', v.minValue('2024-01-01'), v.maxLength(10))).toEqual({ min: '2024-01-01' })
  expect(of('text', v.minValue(1))).toEqual({})
})

test('nothing is derived past a transformation that changes the text', () => {
  expect(
    of(
      'text',
      v.transform((text) => text.replaceAll(' ', '')),
      v.maxLength(4),
    ),
  ).toEqual({})
  expect(of('text', v.toUpperCase(), v.regex(/^[A-Z]+$/))).toEqual({})
})

test.each([/^\d+$/, /\d/, /^a|b$/, /a\$/])(
  'the pattern for %s accepts what it accepts',
  (regex) => {
    const pattern = new RegExp(`^(?:${of('text', v.regex(regex)).pattern})$`, 'v')
    for (const text of ['12', 'x1y', 'ax', 'xb', 'a$x', 'xyz'])
      expect(pattern.test(text)).toBe(regex.test(text))
  },
)

test('a pattern that browsers would read differently is left out', () => {
  expect(of('text', v.regex(/^a$/i)).pattern).toBeUndefined()
  expect(of('text', v.regex(/^[a(]$/)).pattern).toBeUndefined()
})
