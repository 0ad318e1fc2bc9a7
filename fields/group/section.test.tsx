import { describe, expect, test } from 'vitest'
import {
  defineForm,
  eachField,
  Field,
  Form,
  field,
  fieldsFrom,
  rule,
  validate,
  wizardRoutes,
} from '../../index.ts'
import { editor } from '../../test/editor.ts'

const first = field.text({ required: true, span: 2 })
const last = field.text()
const name = field.section({ first, last }, { label: 'Your name', columns: 3 })

describe('a section', () => {
  test('draws its fields once, inside its fieldset, under flat names', async () => {
    const { html, controls } = await editor({ name, age: field.integer() }, { first: 'A' }).open()
    expect(controls.map(({ name }) => name).filter((name) => name[0] !== '_')).toEqual([
      'first',
      'last',
      'age',
    ])
    expect(html).toMatch(
      /<fieldset.*Your name.*data-hf-grid="3".*data-hf-span="2".*id="f-last".*<\/fieldset>.*id="f-age"/s,
    )
  })

  test('keeps data, errors and the patch flat', async () => {
    const form = editor({ name }, { first: 'A', last: 'B ' })
    expect((await (await form.open()).submit({ first: '' })).errors).toEqual([
      expect.stringContaining('First'),
    ])
    expect(await form.change({ first: 'C' })).toEqual({ first: 'C' })
    expect(form.saves[0].data).toEqual({ first: 'C', last: 'B ' })
  })

  test('lets rules, parents, rows and eachField reach its fields', async () => {
    const nick = field.text({ dependsOn: { last }, when: ({ last }) => last !== null })
    const people = field.rows({ name, nick }, { rules: [rule.allOrNone([last, nick])] })
    const form = defineForm('f', eachField({ people }, { filter: (text) => text.toUpperCase() }))
    const { data } = await validate(form, { people: [{ first: 'a', last: 'b', nick: 'c' }, {}] })
    expect(data).toEqual({ people: [{ first: 'A', last: 'B', nick: 'C' }] })
  })

  test('can be hidden, revealed with its stored values, and cleared', async () => {
    const named = field.checkbox()
    const section = field.section(
      { first, last },
      { dependsOn: { named }, when: ({ named }) => named },
    )
    const form = editor({ named, section }, { named: false, first: 'A ', last: null })
    expect(await form.change()).toEqual({})
    const page = await (await form.open()).press('update', { named: true })
    expect(page.values('first')).toEqual(['A '])
    expect((await form.open('/?_when=section&named=on&section._off=')).values('first')).toEqual([
      'A ',
    ])
    expect(await form.save(page)).toEqual({ named: true })
    expect(await form.change({ named: false })).toEqual({ named: false, first: null })
  })

  test("is one name in a wizard's step", async () => {
    const steps = [
      { title: 'One', fields: ['name'] },
      { title: 'Two', fields: ['age'] },
    ]
    const form = editor({ name, age: field.integer() }, {}, { routes: wizardRoutes, steps })
    expect((await (await form.open()).submit()).status).toBe(422)
    const review = await (await (await form.open()).submit({ first: 'A' })).submit({ age: 3 })
    expect(review.html.match(/<dt>First<\/dt>/g)).toHaveLength(1)
    expect(await form.save(review)).toEqual({ first: 'A', age: 3 })
  })

  test("is one <Field> in an author's layout", async () => {
    const page = (form, c) =>
      c.html(
        <Form form={form}>
          <Field form={form} name="name" />
        </Form>,
      )
    const form = editor({ name }, { first: 'A', last: 'B' }, { page })
    const opened = await form.open()
    form.record.last = 'theirs'
    expect(await form.save(opened, { first: 'C' })).toEqual({ first: 'C' })
  })

  test('can come from data', async () => {
    const fields = fieldsFrom({
      name: { kind: 'section', fields: { first: { kind: 'text' } } },
      nick: { kind: 'text', when: { first: 'A' } },
    })
    expect((await validate(defineForm('f', fields), { first: 'A', nick: 'B' })).data).toEqual({
      first: 'A',
      nick: 'B',
    })
  })

  test('cannot repeat a name from outside it', () => {
    expect(() => defineForm('f', { first, name })).toThrow('field "first" is there twice')
  })
})

describe('an optional group', () => {
  const parts = { street: field.text({ required: true }), land: field.text({ default: 'UK' }) }
  const home = field.group(parts, { optional: true })
  const form = defineForm('f', { home })

  test('is null and unchecked while nothing is entered in it', async () => {
    expect((await validate(form, {})).data).toEqual({ home: null })
    expect((await validate(form, { home: { land: 'UK' } })).data).toEqual({ home: null })
    expect(Object.keys((await validate(form, { home: { land: 'FR' } })).errors)).toEqual([
      'home.street',
    ])
  })

  test('is written only when it is filled in or cleared', async () => {
    const form = editor({ home }, { home: null })
    expect(await form.change()).toEqual({})
    expect(await form.change({ 'home.street': 'A' })).toEqual({ home: { street: 'A', land: 'UK' } })
    expect(await form.change({ 'home.street': '', 'home.land': '' })).toEqual({ home: null })
  })

  test('does not call a blank field an error while the person is typing', async () => {
    const init = { method: 'POST', body: new URLSearchParams('home.street=') }
    expect((await editor({ home }, {}).open('/?_validate=home.street', init)).html).toBe('')
  })
})
