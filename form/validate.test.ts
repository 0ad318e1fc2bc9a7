import * as v from 'valibot'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { z } from 'zod'
import { defineForm, eachField, field, problem, rule, validate } from '../index.ts'

const one = async (definition, value, options) => {
  const result = await validate(defineForm('f', { it: definition }), { it: value }, options)
  return result.success ? result.data.it : result.errors.it
}
const codes = async (...args) => (await one(...args)).map(({ code }) => code)

test('takes FormData, URLSearchParams and plain objects alike', async () => {
  const form = defineForm('f', {
    tags: field.checkboxes({ options: [1, 2] }),
    on: field.checkbox(),
    at: field.group({ city: field.text() }),
    list: field.rows({ n: field.text() }),
  })
  const params = new URLSearchParams('tags=1&tags=2&on=on&at.city=Oslo&list.0.n=x&undeclared=1')
  const formData = new FormData()
  for (const [name, value] of params) formData.append(name, value)
  const data = { tags: [1, 2], on: true, at: { city: 'Oslo' }, list: [{ n: 'x' }] }
  for (const input of [params, formData, data]) {
    expect(await validate(form, input)).toEqual({ success: true, data })
  }
})

test('a JavaScript number is not read by the rules of the locale', async () => {
  expect(await one(field.decimal(), 1.5, { locale: 'de' })).toBe(1.5)
})

test('says so when a callback needs the context that it was not given', async () => {
  await expect(one(field.text({ check: (_, __, c) => c.get('x') }), 'a')).rejects.toThrow(
    /pass \{ c \}/,
  )
})

describe('values', () => {
  test('text is trimmed with LF line breaks, and a password is left alone', async () => {
    expect(await one(field.textarea(), ' a\r\nb\r ')).toBe('a\nb')
    expect(await one(field.textarea({ trim: false }), '\r\n a')).toBe('\n a')
    expect(await one(field.password(), ' a ')).toBe(' a ')
  })

  test('a line break counts once towards a limit', async () => {
    expect(await one(field.textarea({ maxLength: 3 }), 'a\r\nb')).toBe('a\nb')
    expect(await codes(field.textarea({ maxLength: 3 }), 'a\r\nbc')).toEqual(['maxLength'])
  })

  test('a blank is null, false, an empty list or empty text, and skips the schema', async () => {
    expect(await one(field.text({ schema: v.pipe(v.string(), v.minLength(3)) }), '  ')).toBe(null)
    expect(await one(field.text({ keepEmpty: true }), '')).toBe('')
    expect(await one(field.checkbox(), undefined)).toBe(false)
    expect(
      await one(field.checkboxes({ options: ['a'] }), undefined, { initial: { it: ['a'] } }),
    ).toEqual([])
    expect(await one(field.checkboxes({ options: ['a'] }), 'a')).toEqual(['a'])
  })

  test('zero is a value, and a default does not fill a submit', async () => {
    expect(await one(field.select({ required: true, options: [0, 1] }), '0')).toBe(0)
    expect(await one(field.text({ default: 'x' }), undefined)).toBe(null)
  })

  test('a choice must match exactly, and not be disabled', async () => {
    const options = [1, { value: 2, label: 'Two', disabled: true }]
    for (const sent of ['01', '1.0', ' 1', '2']) {
      expect(await codes(field.select({ options }), sent)).toEqual(['notOffered'])
    }
    expect(await codes(field.multiSelect({ options }), ['1', '3'])).toEqual(['notOffered'])
    expect(await one(field.multiSelect({ options }), ['1', '1'])).toEqual([1])
  })

  test("a prompt's own value is blank", async () => {
    expect(await one(field.select({ options: [1], prompt: { value: '0' } }), '0')).toBe(null)
  })

  test('read-only and disabled fields ignore the request', async () => {
    const initial = { it: 'stored' }
    expect(await one(field.text({ readOnly: true }), 'sent', { initial })).toBe('stored')
    expect(await one(field.select({ disabled: true, options: ['sent'] }), 'sent')).toBe(null)
    expect(await one(field.display({ default: 'fixed' }), 'sent')).toBe('fixed')
  })

  test('NUL is refused', async () => {
    expect(await codes(field.text(), 'a\0b')).toEqual(['invalid'])
  })

  test('storeAs renames a field or leaves it out', async () => {
    const form = defineForm('f', {
      a: field.text({ storeAs: 'x' }),
      b: field.text({ storeAs: false }),
    })
    expect((await validate(form, { a: '1', b: '2' })).data).toEqual({ x: '1' })
  })
})

describe('judging', () => {
  test('required, schema and checks run in order until one fails', async () => {
    const last = vi.fn()
    const handle = field.text({
      required: true,
      schema: v.pipe(v.string(), v.toLowerCase(), v.minLength(3), v.regex(/^\D+$/)),
      check: [async (text) => (text === 'admin' ? ['Taken', 'Reserved'] : undefined), last],
    })
    expect(await codes(handle, '')).toEqual(['required'])
    expect(await codes(handle, '1')).toEqual(['minLength', 'pattern'])
    expect((await one(handle, 'ADMIN')).map(({ message }) => message)).toEqual([
      'Taken',
      'Reserved',
    ])
    expect(last).not.toHaveBeenCalled()
    expect(await one(handle, 'Maple')).toBe('maple')
    expect(last).toHaveBeenCalledOnce()
  })

  test('a check waits for valid parents', async () => {
    const start = field.text({ required: true })
    const check = vi.fn()
    await validate(defineForm('f', { start, end: field.text({ dependsOn: { start }, check }) }), {
      end: 'x',
    })
    expect(check).not.toHaveBeenCalled()
  })

  test('zod and async valibot work through Standard Schema', async () => {
    const schema = z
      .string()
      .min(3, 'Too short')
      .transform((text) => text.length)
    expect(await one(field.text({ schema }), 'four')).toBe(4)
    expect(await one(field.text({ schema }), 'a')).toEqual([
      { code: 'schema', message: 'Too short' },
    ])
    const slow = v.pipeAsync(
      v.string(),
      v.checkAsync(async () => false, 'No'),
    )
    expect(await one(field.text({ schema: slow }), 'a')).toEqual([{ code: 'check', message: 'No' }])
  })

  test.each([
    [rule.ascii(), 'abc', 'é', 'ascii'],
    [rule.printable(), 'é a', 'a\tb', 'printable'],
    [rule.word(), 'é_1', 'a-b', 'word'],
    [rule.not(v.values(['root'])), 'leaf', 'root', 'not'],
    [v.values(['a', 'b']), 'a', 'c', 'oneOf'],
    [v.length(2), 'ab', 'a', 'length'],
  ])('action %#', async (action, good, bad, code) => {
    const text = field.text({ schema: v.pipe(v.string(), action) })
    expect(await one(text, good)).toBe(good)
    expect(await one(text, bad)).toEqual([{ code, message: expect.stringMatching(/\bIt\b/) }])
  })

  test('filters', async () => {
    const through = (action, text) => one(field.text({ schema: v.pipe(v.string(), action) }), text)
    expect(await through(rule.removeSpaces(), 'a b\u00a0c')).toBe('abc')
    expect(await through(rule.escapeHtml(), '<a>')).toBe('&#60;a&#62;')
  })

  test('eachField gives every field a filter and a check, and keeps links', async () => {
    const a = field.text()
    const b = field.text({ dependsOn: { a }, when: ({ a }) => a === 'X' })
    const check = (value) => (value === 'NO' ? 'Refused' : undefined)
    const form = defineForm(
      'f',
      eachField({ a, b }, { required: true, filter: (t) => t.toUpperCase(), check }),
    )
    expect((await validate(form, { a: 'x', b: 'y' })).data).toEqual({ a: 'X', b: 'Y' })
    expect((await validate(form, { a: 'x' })).errors.b[0].code).toBe('required')
    expect((await validate(form, { a: 'no' })).errors.a[0].message).toBe('Refused')
  })

  test("the form's check runs last, and may blame a field or none", async () => {
    const check = ({ a }) => (a === 'x' ? 'Closed today' : { a: 'Not that' })
    const form = defineForm('f', { a: field.text({ required: true }) }, { check })
    expect(Object.keys((await validate(form, {})).errors)).toEqual(['a'])
    expect((await validate(form, { a: 'x' })).errors._form[0].message).toBe('Closed today')
    expect((await validate(form, { a: 'y' })).errors.a[0].message).toBe('Not that')
  })
})

describe('messages', () => {
  const message = async (...args) => (await one(...args))[0].message

  test('use plural forms and the label', async () => {
    expect(await message(field.text({ maxLength: 1, label: 'Initial' }), 'ab')).toBe(
      'Initial must be at most 1 character',
    )
    expect(await message(field.text({ minLength: 2 }), 'a')).toBe(
      'It must be at least 2 characters',
    )
  })

  test("a field's beat the form's, and `required` covers choices too", async () => {
    const fields = {
      a: field.text({ required: true, messages: { required: 'Own {label}' } }),
      b: field.select({ required: true, options: [1] }),
    }
    const { errors } = await validate(
      defineForm('f', fields, { messages: { required: 'Need {label}' } }),
      {},
    )
    expect(errors).toEqual({
      a: [{ code: 'required', message: 'Own A' }],
      b: [{ code: 'required', message: 'Need B' }],
    })
  })

  test('a problem has a code and a fallback, and typed braces stay text', async () => {
    const check = (text) => problem('taken', { text }, '{text} is taken as {label}')
    expect(await one(field.text({ check }), '{label}')).toEqual([
      { code: 'taken', message: '{label} is taken as It' },
    ])
    expect(await message(field.text({ check: (text) => text }), '{label}')).toBe('{label}')
  })

  test("valibot's own translations follow the locale", async () => {
    v.setSpecificMessage(v.uuid, 'Keine UUID', 'de')
    onTestFinished(() => v.deleteSpecificMessage(v.uuid, 'de'))
    const id = field.text({ schema: v.pipe(v.string(), v.uuid()) })
    expect(await message(id, 'x', { locale: 'de-AT' })).toBe('Keine UUID')
    expect(await message(id, 'x')).toBe('Check what you entered for “It”')
  })
})

test('eachField reaches into groups and rows, and leaves keys alone', async () => {
  const fields = {
    id: field.primaryKey(),
    g: field.group({ a: field.text() }),
    r: field.rows(field.text()),
  }
  const form = defineForm(
    'f',
    eachField(fields, { required: true, filter: (text) => text.toUpperCase() }),
  )
  expect((await validate(form, { g: { a: 'x' }, r: ['y'] })).data).toEqual({
    id: null,
    g: { a: 'X' },
    r: ['Y'],
  })
  expect(Object.keys((await validate(form, {})).errors)).toEqual(['g.a'])
})

test('a Date is refused rather than taken for a blank', async () => {
  expect(await one(field.date(), new Date(0))).toEqual([expect.objectContaining({ code: 'date' })])
})

test('a check that gives a boolean is a mistake', async () => {
  await expect(one(field.text({ check: () => false }), 'a')).rejects.toThrow(/"it" gave a boolean/)
})
