import * as v from 'valibot'
import { expect, it } from 'vitest'
import { defineForm, field, validate } from '../index.ts'
import { de } from '../locales/de.ts'
import { stripHtml } from './strip.ts'

const strip = (html: string, ...options: Parameters<typeof stripHtml>) =>
  v.parse(v.pipe(v.string(), stripHtml(...options)), html)

it.each([
  ['<b>Salt</b> &amp; pep<i>per</i><script>run()</script>', 'Salt & pepper'],
  ['1 < 2 & 3 > 2', '1 < 2 & 3 > 2'],
  ['<p>one</p><p>two<br>three</p>', 'one\ntwo\nthree'],
  ['&lt;script&gt; <<b>i>', '&lt;script> &lt;i>'],
])('gives the plain text of %j', (html, text) => expect(strip(html)).toBe(text))

it('gives HTML when it has an allow-list', () => {
  expect(strip('<b class="x">Salt</b> & <u>pepper', ['b'])).toBe('<b>Salt</b> &amp; pepper')
})

it('reports markup that is too complex as an issue', () => {
  expect(() => strip('<b>'.repeat(200))).toThrow(v.ValiError)
  expect(() => strip('<b>'.repeat(200), undefined, 'Zu viel')).toThrow('Zu viel')
})

it.each([
  ['en', 'This HTML has too many tags'],
  ['de', de.htmlComplex],
])('says so in the form’s language, %s', async (locale, message) => {
  const title = field.text({ schema: v.pipe(v.string(), stripHtml()) })
  const form = defineForm('f', { title }, { catalogues: { de } })
  const { errors } = await validate(form, { title: '<b>'.repeat(200) }, { locale })
  expect(errors).toEqual({
    title: [{ code: 'htmlComplex', message: expect.stringContaining(message) }],
  })
})
