import { Hono } from 'hono'
import { languageDetector } from 'hono/language'
import * as v from 'valibot'
import { expect, onTestFinished, test } from 'vitest'
import * as z from 'zod'
import { defineForm, field, formDefaults, problem, validate } from '../index.ts'
import { mount } from '../test/mount.ts'
import { catalogues, de } from './index.ts'

const tags = Object.keys(catalogues)
const atLeast = (count) => v.pipe(v.string(), v.minLength(count))

const messageFor = async (options, locale, settings = {}, name = 'x') => {
  const form = defineForm('f', { name: field.text(options) }, { catalogues, ...settings })
  return (await validate(form, { name }, { locale })).errors.name[0].message
}

test.each([
  ['de', 3, '„Name“ muss mindestens 3 Zeichen lang sein'],
  ['de-CH', 3, '„Name“ muss mindestens 3 Zeichen lang sein'],
  ['de', 1000, '„Name“ muss mindestens 1.000 Zeichen lang sein'],
  ['pl', 22, 'Pole „Name” musi mieć co najmniej 22 znaki'],
  ['pl', 12, 'Pole „Name” musi mieć co najmniej 12 znaków'],
  ['ar', 2, 'يجب ألا يقل حقل «Name» عن حرفين'],
  ['ja', 3, '「Name」は3文字以上で入力してください'],
  ['sv', 21, 'Name must be at least 21 characters'],
])('a valibot rule speaks %s with a count of %d', async (locale, count, message) => {
  expect(await messageFor({ schema: atLeast(count) }, locale)).toBe(message)
})

test('a regional catalogue beats its language', async () => {
  const settings = { catalogues: { de, 'de-AT': { ...de, minLength: 'Zu kurz' } } }
  expect(await messageFor({ schema: atLeast(3) }, 'de-AT', settings)).toBe('Zu kurz')
})

test('a field beats its form, which beats the app, which beats the catalogue', async () => {
  const app = new Hono().use(formDefaults({ catalogues, messages: { min: 'app', max: 'app' } }))
  const fields = {
    a: field.integer({ max: 1, messages: { max: 'field' } }),
    b: field.integer({ max: 1 }),
    c: field.integer({ min: 3 }),
    d: field.integer({ required: true }),
  }
  const form = defineForm('f', fields, { messages: { max: 'form' } })
  const { errors } = await mount(form, { locale: 'de' }, app).post('a=2&b=2&c=2')
  expect(errors).toEqual(['field', 'form', 'app', 'Füllen Sie „D“ aus'])
})

test('an own code is translated by a catalogue, and otherwise keeps its template', async () => {
  const check = () => problem('seats', { count: 8 }, 'We seat {count}')
  const settings = { catalogues: { de: { ...de, seats: 'Wir haben {count} Plätze' } } }
  expect(await messageFor({ check }, 'de', settings)).toBe('Wir haben 8 Plätze')
  expect(await messageFor({ check }, 'fr', settings)).toBe('We seat 8')
})

test('a message registered with valibot is used in its language alone', async () => {
  v.setSpecificMessage(v.minLength, 'Von valibot', 'de')
  onTestFinished(() => v.deleteSpecificMessage(v.minLength, 'de'))
  expect(await messageFor({ schema: atLeast(3) }, 'de-AT')).toBe('Von valibot')
  expect(await messageFor({ schema: atLeast(3) }, 'en')).toBe('Name must be at least 3 characters')
})

test("another schema's words stay, unless the field overrides the code schema", async () => {
  const schema = z.string().min(3, 'Too short')
  expect(await messageFor({ schema }, 'de')).toBe('Too short')
  const messages = { schema: (_, locale) => `Too short in ${locale}` }
  expect(await messageFor({ schema, messages }, 'de')).toBe('Too short in de')
})

test('concurrent requests in different languages never mix', async () => {
  const requests = [...tags, ...tags.toReversed()]
  // Each step holds every request until all have reached it, so they are sure to overlap.
  const barrier = () => {
    const waiting = []
    return () =>
      new Promise((resolve) => {
        if (waiting.push(resolve) >= requests.length)
          for (const go of waiting.toReversed()) go(true)
      })
  }
  const [labelled, judged] = [barrier(), barrier()]
  const form = defineForm('f', {
    name: field.text({
      label: async (locale) => (await labelled()) && `name-${locale}`,
      schema: v.pipeAsync(v.string(), v.checkAsync(judged), v.minLength(3)),
    }),
    size: field.select({ label: (locale) => `size-${locale}`, required: true, options: ['S'] }),
  })
  const app = new Hono().use(
    languageDetector({ supportedLanguages: tags }),
    formDefaults({ catalogues }),
  )
  const { post } = mount(form, {}, app)
  const pages = await Promise.all(requests.map((tag) => post('name=x', `?lang=${tag}`)))

  for (const [index, { html, errors }] of pages.entries()) {
    const tag = requests[index]
    const { minLength, requiredChoice, prompt, submit, problemTitle } = catalogues[tag]
    const tooShort = minLength[new Intl.PluralRules(tag).select(3)] ?? minLength
    expect(errors).toEqual([
      tooShort.replace('{label}', `name-${tag}`).replace('{count}', (3).toLocaleString(tag)),
      requiredChoice.replace('{label}', `size-${tag}`),
    ])
    for (const words of [prompt, submit, problemTitle])
      expect(html.replace('&hellip;', '…')).toContain(`>${words}<`)
    expect(new Set(html.match(/(?<=(name|size)-)[a-z]{2}\b/g))).toEqual(new Set([tag]))
  }
})
