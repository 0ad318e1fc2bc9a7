import * as v from 'valibot'
import { describe, expect, onTestFinished, test } from 'vitest'
import { z } from 'zod'
import * as m from 'zod/mini'
import { stripHtml } from '../../html/index.ts'
import { defineForm, field, rule, validate } from '../../index.ts'
import { de } from '../../locales/de.ts'
import { constraintsOf } from './schema.ts'

const run = async (it, value, locale = 'en') => {
  const form = defineForm('f', { it }, { catalogues: { de } })
  const { data, errors } = await validate(form, { it: value }, { locale })
  return errors ?? data
}
const text = (...steps) => v.pipe(v.string(), ...steps)
const number = (...steps) => v.pipe(v.number(), ...steps)
const list = (...steps) => v.pipe(v.array(v.string()), ...steps)

test.each([
  ['minLength', 'text', 'ab', text(v.minLength(3)), z.string().min(3)],
  ['minLength', 'text', 'ab', text(v.minLength(3)), m.string().check(m.minLength(3))],
  ['maxLength', 'text', 'ab', text(v.maxLength(1)), z.string().max(1)],
  ['length', 'text', 'ab', text(v.length(3)), z.string().length(3)],
  ['pattern', 'text', 'ab', text(v.regex(/\d/)), z.string().regex(/\d/)],
  ['email', 'text', 'ab', text(v.email()), z.email()],
  ['url', 'text', 'ab', text(v.url()), m.url()],
  ['uuid', 'text', 'ab', text(v.uuid()), z.uuid()],
  ['oneOf', 'text', 'ab', text(v.values(['x', 'y'])), z.enum(['x', 'y'])],
  ['check', 'text', 'ab', text(v.check(() => false)), z.string().refine(async () => false)],
  ['min', 'integer', '2', number(v.minValue(1000)), z.number().min(1000)],
  ['max', 'integer', '2', number(v.maxValue(1)), m.number().check(m.lte(1))],
  ['gt_value', 'integer', '0', number(v.gtValue(0)), z.number().positive()],
  ['lt_value', 'integer', '0', number(v.ltValue(0)), z.number().negative()],
  ['multiple_of', 'integer', '2', number(v.multipleOf(5)), z.number().multipleOf(5)],
  ['minItems', 'commaText', 'a', list(v.minLength(2)), z.array(z.string()).min(2)],
  ['maxItems', 'commaText', 'a,b', list(v.maxLength(1)), z.array(z.string()).max(1)],
  ['items', 'commaText', 'a', list(v.length(2)), z.array(z.string()).length(2)],
  ['word', 'text', 'a-b', text(rule.word()), z.string().check(rule.word())],
  ['word', 'text', 'a-b', text(rule.word('No')), m.string().check(rule.word('No'))],
  ['not', 'text', 'a', text(rule.not(v.regex(/a/))), z.string().check(rule.not(z.regex(/a/)))],
  ['htmlComplex', 'text', '<b>'.repeat(200), text(stripHtml()), z.string().check(stripHtml())],
])('%s on %s is said alike by both libraries', async (code, kind, value, valibot, zod) => {
  for (const locale of ['en', 'de']) {
    const errors = await run(field[kind]({ schema: zod }), value, locale)
    expect(errors).toEqual({ it: [{ code, message: expect.stringMatching(/^[^{\0]+$/) }] })
    expect(errors).toEqual(await run(field[kind]({ schema: valibot }), value, locale))
  }
})

test('our filters change the text in zod', async () => {
  const schema = z.string().check(stripHtml(), rule.removeSpaces(), rule.escapeHtml()).max(7)
  expect(await run(field.text({ schema }), '<b>a & b</b>')).toEqual({ it: 'a&#38;b' })
})

test("an author's words win over ours", async () => {
  const said = async (options) => (await run(field.text(options), 'a', 'de')).it[0].message
  expect(await said({ schema: z.string().min(3, 'Mine') })).toBe('Mine')
  expect(await said({ schema: m.string().check(m.minLength(3, { error: () => 'Mine' })) })).toBe(
    'Mine',
  )
  expect(await said({ schema: z.string().min(3), messages: { schema: 'Mine' } })).toBe('Mine')
  expect(await said({ schema: z.string().min(3), messages: { minLength: '{count}+' } })).toBe('3+')
  onTestFinished(() => void z.config({ customError: undefined }))
  z.config({ customError: () => 'Mine' })
  expect(await said({ schema: z.string().min(3) })).toBe('Mine')
})

test("valibot's global config is honoured", async () => {
  const it = field.text({ schema: text(v.minLength(3), v.email()) })
  expect((await run(it, 'a')).it).toHaveLength(2)
  onTestFinished(v.deleteGlobalConfig)
  v.setGlobalConfig({ abortPipeEarly: true })
  expect((await run(it, 'a')).it).toHaveLength(1)
})

test('a valibot schema that shows only its standard face works, and is translated', async () => {
  // All that toStandardJsonSchema keeps of it.
  const schema = { '~standard': { ...text(v.minLength(3))['~standard'] } }
  expect(constraintsOf(schema, 'text')).toEqual({})
  expect(await run(field.text({ schema }), 'abc')).toEqual({ it: 'abc' })
  expect(await run(field.text({ schema }), 'a')).toEqual({
    it: [{ code: 'minLength', message: 'It must be at least 3 characters' }],
  })
})

test.each([
  ['text', z.string().trim().toLowerCase().min(3).max(9), { minlength: 3, maxlength: 9 }],
  ['text', m.optional(m.string().check(m.trim(), m.length(4))), { minlength: 4, maxlength: 4 }],
  ['text', v.optional(text(v.minLength(4))), { minlength: 4 }],
  ['text', z.string().regex(/^\d+$/), { pattern: '^\\d+$' }],
  ['email', z.email().max(50), { maxlength: 50 }],
  ['text', z.string().max(5).transform(String).pipe(z.string().min(2)), { maxlength: 5 }],
  ['range', z.number().min(1).max(5), { min: 1, max: 5 }],
  ['range', z.number().positive(), {}],
  ['date', z.coerce.date().min(new Date(0)), {}],
  ['text', z.string().toUpperCase().regex(/^A$/), {}],
  ['text', z.string().check(rule.removeSpaces()).max(4), {}],
  ['text', z.preprocess(String, z.string().max(4)), {}],
  ['text', z.string().max(4).catch(''), {}],
  ['text', z.array(z.string().max(9)).max(3), {}],
  ['text', list(v.maxLength(3)), {}],
])('the constraints of a schema on %s (%#)', (type, schema, attrs) => {
  expect(constraintsOf(schema, type)).toEqual(attrs)
})

describe('an issue with a path', () => {
  const parts = { from: field.text(), to: field.text({ storeAs: 'end' }) }
  const refusing = (...path) => [
    v.pipe(
      v.any(),
      v.forward(
        v.check(() => false, 'No'),
        path,
      ),
    ),
    z.any().refine(() => false, { path, error: 'No' }),
    { '~standard': { vendor: 'other', validate: () => ({ issues: [{ message: 'No', path }] }) } },
  ]
  const blamed = async (it, value) => Object.keys(await run(it, value))

  test.each(refusing('end'))("lands on a group's field (%#)", async (schema) => {
    expect(await blamed(field.group(parts, { schema }), { from: 'a' })).toEqual(['it.to'])
  })

  test.each(refusing(1, 'from'))('counts the rows that are in the data (%#)', async (schema) => {
    const rows = [{ from: 'a' }, { from: '' }, { from: 'b' }]
    expect(await blamed(field.rows(parts, { schema }), rows)).toEqual(['it.2.from'])
  })

  test.each(refusing('other', 'from'))('to no field stays on the group (%#)', async (schema) => {
    expect(await blamed(field.group(parts, { schema }), { from: 'a' })).toEqual(['it'])
  })

  test("is worded with that field's label", async () => {
    const schema = z.object({ from: z.string().min(3) })
    expect(await run(field.group(parts, { schema }), { from: 'a' })).toEqual({
      'it.from': [{ code: 'minLength', message: 'From must be at least 3 characters' }],
    })
  })
})

test("a field's message has the limit of an action that has words of its own", async () => {
  const schema = text(v.minLength(3, 'Mine'))
  const it = field.text({ schema, messages: { minLength: 'At least {count}' } })
  expect(await run(it, 'a')).toEqual({ it: [{ code: 'minLength', message: 'At least 3' }] })
})
