import { Hono } from 'hono'
import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import { defineForm, Field, Form, FormView, field, formDefaults } from '../index.ts'
import { mount, tagOf } from '../test/mount.ts'

const draw = async (fields, options, route) =>
  (await mount(defineForm('f', fields, options), route).get()).html
const within = (content) => ({ page: (form, c) => c.html(content(form)) })

describe('a field', () => {
  test.each([
    ['firstName', 'First name'],
    ['first_name', 'First name'],
    ['first-name', 'First name'],
    ['address2', 'Address 2'],
    ['homeURL', 'Home URL'],
  ])('named %s is labelled %s', async (name, label) => {
    expect(await draw({ [name]: field.text() })).toContain(`>${label}</label>`)
  })

  test('ties its label, hint and error to the control', async () => {
    const schema = v.pipe(v.string(), v.minLength(3))
    const form = defineForm('f', {
      a: field.text({ required: true, hint: 'Help', schema, stepNumber: 1 }),
    })
    const { html } = await mount(form).post('a=x')
    for (const part of [
      'id="f-a"',
      'required=""',
      'minlength="3"',
      'aria-invalid="true"',
      'value="x"',
    ]) {
      expect(tagOf(html, 'a')).toContain(part)
    }
    expect(tagOf(html, 'a')).toContain('aria-describedby="f-a-_hint f-a-_error"')
    expect(html).toMatch(
      /for="f-a"><span class="hf-step-number">1<\/span> A<\/label><div id="f-a-_hint"[^>]*>Help/,
    )
  })

  test('takes attributes from the app, its kind, its state and itself', async () => {
    const attrs = {
      all: { class: 'all' },
      text: { size: 5 },
      required: { 'data-r': '' },
      invalid: { class: 'bad' },
    }
    const own = {
      attrs: { class: 'own', readOnly: false },
      labelAttrs: { lang: 'de' },
      wrapperAttrs: { 'data-w': 1 },
    }
    const form = defineForm('f', { a: field.text({ required: true, ...own }) })
    const { html } = await mount(form, {}, new Hono().use(formDefaults({ attrs }))).post('')
    expect(tagOf(html, 'a')).toMatch(/class="hf-input all bad own".* size="5" data-r=""/)
    expect(tagOf(html, 'a')).not.toMatch(/readonly/i)
    expect(html).toMatch(/data-w="1".*<label[^>]* lang="de"/)
  })

  test('starts from initial, then its default, unless told otherwise', async () => {
    const fields = {
      a: field.text({ default: 'default' }),
      b: field.text({ default: 'default' }),
      c: field.text({ default: async (c) => c.req.path }),
      d: field.text({ default: 'default', forceDefault: true }),
      e: field.text({ writeOnly: true }),
      g: field.text({ fromStored: (list) => list.join(' ') }),
    }
    const initial = () => ({ a: 'stored', b: null, d: 'stored', e: 'stored', g: ['x', 'y'] })
    const html = await draw(fields, {}, { initial })
    expect(
      Object.keys(fields).map((name) => tagOf(html, name).match(/value="([^"]*)"/)[1]),
    ).toEqual(['stored', '', '/form', 'default', '', 'x y'])
  })

  test('never shows a stored password, and a typed one only with refill', async () => {
    const fields = {
      a: field.password(),
      b: field.password({ refill: true }),
      c: field.text({ required: true }),
    }
    const client = mount(defineForm('f', fields), { initial: () => ({ a: 'hash', b: 'hash' }) })
    expect((await client.get()).html).not.toContain('hash')
    const { html } = await client.post('a=first&b=second')
    expect([html.includes('first'), html.includes('second')]).toEqual([false, true])
  })

  test('keeps a password out of the URL of a field that follows it', async () => {
    const password = field.password()
    const html = await draw({
      password,
      again: field.password({ dependsOn: { password }, when: () => true }),
    })
    expect(html).not.toContain('hx-get')
  })

  test('guards a leading line break in a textarea', async () => {
    expect(await draw({ a: field.textarea({ default: '\nx' }) })).toContain('>\n\nx</textarea>')
  })

  test('shares no id with one whose name differs by a dash', async () => {
    const html = await draw({ 'a-b': field.text(), a: field.group({ b: field.text() }) })
    expect(
      [tagOf(html, 'a-b'), tagOf(html, 'a.b')].map((tag) => tag.match(/ id="([^"]+)"/)[1]),
    ).toEqual(['f-a--b', 'f-a-b'])
  })
})

describe('errors', () => {
  const fields = { a: field.text({ required: true }), b: field.hidden({ required: true }) }
  const failed = async (errors) => (await mount(defineForm('f', fields, { errors })).post('')).html

  test('are listed on top in field order, with links to visible fields', async () => {
    expect(await failed()).toContain(
      '<ul><li><a href="#f-a" data-hf-to="">Fill in A</a></li><li>Fill in B</li></ul>',
    )
  })

  test('can be beside fields only, except for those with no place there', async () => {
    expect(await failed('inline')).toContain('<ul><li>Fill in B</li></ul>')
  })

  test('can be on top only, and still describe their control', async () => {
    expect(await failed('summary')).toMatch(/id="f-a-_error"[^>]* data-hf-unseen/)
  })
})

describe('a form', () => {
  const fields = { a: field.text(), b: field.text() }

  test('has its words, order and buttons', async () => {
    const buttons = [
      { label: <b>Save</b>, value: 'save' },
      { label: 'Undo', type: 'reset' },
      { label: 'Cancel', href: '/' },
    ]
    const options = {
      title: 'T',
      intro: async () => 'I',
      caption: 'C',
      order: ['b'],
      buttons,
      buttonsAt: 'both',
    }
    const text = (await draw(fields, options))
      .split('<form')[1]
      .replace(/<[^>]*>|^[^>]*>/g, ' ')
      .trim()
      .split(/ +/)
    expect(text).toEqual([
      'T',
      'I',
      'Save',
      'Undo',
      'Cancel',
      'B',
      'A',
      'Save',
      'Undo',
      'Cancel',
      'C',
    ])
  })

  test('takes single fields among async markup of your own', async () => {
    const Slow = async () => <p>Between</p>
    const html = await draw(
      fields,
      {},
      within((form) => (
        <Form form={form} attrs={{ class: 'mine' }}>
          <Field form={form} name="b" />
          <Slow />
          <Field form={form} name="a" bare>
            <input {...form.field('a').attrs} />
            <Slow />
          </Field>
        </Form>
      )),
    )
    expect(html).toMatch(/class="hf-form mine".*name="b".*Between.*name="a".*Between.*_validate=a/)
    expect(html).not.toContain('for="f-a"')
  })

  test('can leave out its tag', async () => {
    const html = await draw(
      fields,
      {},
      within((form) => <Form form={form} tag={false} />),
    )
    expect(html).not.toContain('<form')
    expect(tagOf(html, 'a')).toBeDefined()
  })

  test('lists its fields, to be found by name or kind', async () => {
    const nested = { a: field.text(), g: field.group({ c: field.checkbox() }) }
    const list = (form) => form.fields.map(({ name, kind }) => `${name}:${kind}`).join()
    expect(await draw(nested, {}, within(list))).toBe('a:text,g:group,g.c:checkbox')
  })

  test('can have any one template replaced', async () => {
    const templates = {
      field: ({ label, control, error }) => <section>{[control, label, error]}</section>,
    }
    expect(await draw(fields, { templates })).toMatch(/<section><input[^>]*name="a"[^>]*><label/)
  })

  test('has a read-only view', async () => {
    const shown = {
      a: field.text(),
      size: field.select({ options: [{ value: 1, label: 'Small' }] }),
      on: field.checkbox(),
      secret: field.hidden(),
      tags: field.rows(field.text()),
    }
    const initial = () => ({ size: 1, on: true, secret: 'x', tags: ['<b>'] })
    const html = await draw(shown, {}, { initial, ...within((form) => <FormView form={form} />) })
    expect(html.split(/(?:<[^>]*>)+/).filter(Boolean)).toEqual([
      'A',
      'Not given',
      'Size',
      'Small',
      'On',
      'Yes',
      'Tags',
      'Row 1',
      '&lt;b&gt;',
    ])
  })
})
