import { Hono } from 'hono'
import { expect, expectTypeOf, it } from 'vitest'
import type { ValueOf } from '../form/definition/field.ts'
import { defineForm, FormView, field, loadForm } from '../index.ts'
import { mount } from '../test/mount.ts'
import { htmlArea } from './area.tsx'

const post = (body: string, options?: Parameters<typeof htmlArea>[0]) =>
  mount(defineForm('post', { body: htmlArea(options) })).post({ body })

it('gives sanitised markup', async () => {
  const { data } = await post('<p onclick="run()">One\r\n<b>two<script>run()</script>')
  expect(data).toEqual({ body: '<p>One\n<b>two</b></p>' })
  const required = htmlArea({ required: true })
  expectTypeOf<ValueOf<typeof required>>().toEqualTypeOf<string>()
})

it('counts markup that shows nothing as blank', async () => {
  expect((await post('<p>&nbsp;<br></p>')).data).toEqual({ body: null })
  expect((await post('<img src="/a.png">', { allow: { img: ['src'] } })).data.body).toBeTruthy()
  const form = defineForm('post', { body: htmlArea({ required: true }) })
  expect((await mount(form).post({ body: '<script>x</script>' })).errors).toEqual(['Fill in Body'])
})

it('limits the length of what is stored', async () => {
  expect((await post('<span>abcde</span>', { maxLength: 5 })).data).toEqual({ body: 'abcde' })
  expect((await post('<b>a', { maxLength: 5 })).errors).toEqual([
    'Body must be at most 5 characters',
  ])
})

it('explains markup that is too complex', async () => {
  expect((await post('<b>'.repeat(200))).errors[0]).toContain('nests them too deeply')
})

it('shows what was typed again, as text', async () => {
  const form = defineForm('post', { title: field.text({ required: true }), body: htmlArea() })
  const { html } = await mount(form).post({ body: '</textarea><script>x' })
  expect(html).toContain('>\n&lt;/textarea&gt;&lt;script&gt;x</textarea>')
})

it('refuses an unsafe allow-list when the form is defined', () => {
  expect(() => defineForm('post', { body: htmlArea({ allow: ['script'] }) })).toThrow(
    /body.*script/,
  )
})

it('renders a stored value in a read-only view, cleaned', async () => {
  const form = defineForm('post', { body: htmlArea() })
  const initial = { body: '<b>Hi</b><script>run()</script>' }
  const app = new Hono().get('/', async (c) =>
    c.html(<FormView form={await loadForm(form, c, { initial })} />),
  )
  const html = await (await app.request('/')).text()
  expect(html).toContain('<b>Hi</b>')
  expect(html).not.toContain('run()')
})
