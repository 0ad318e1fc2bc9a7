import { expect, test } from 'vitest'
import { defineForm, validate } from '../index.ts'
import { mount } from '../test/mount.ts'
import { fieldsFrom } from './from-json.ts'

const survey = defineForm(
  'survey',
  fieldsFrom({
    note: { kind: 'markup', content: '<b>Welcome</b>' },
    size: { kind: 'radio', options: [1, 2, 3], required: true },
    topics: { kind: 'checkboxes', options: ['a', 'b'] },
    why: { kind: 'text', required: true, when: { size: [2, 3], topics: 'b' } },
    guests: {
      kind: 'rows',
      max: 2,
      fields: {
        diet: { kind: 'checkbox' },
        meal: { kind: 'group', when: { diet: true, size: 3 }, fields: { dish: { kind: 'text' } } },
      },
    },
  }),
)

test('builds nested fields, with conditions on names inside and outside rows', async () => {
  const guests = [{ diet: 'on', meal: { dish: 'Soup' } }]
  expect((await validate(survey, { size: '3', guests })).data).toEqual({
    size: 3,
    topics: [],
    why: null,
    guests: [{ diet: true, meal: { dish: 'Soup' } }],
  })
  expect((await validate(survey, { size: '1', guests })).data.guests[0].meal).toBeNull()
  const { errors } = await validate(survey, { size: '2', topics: ['a', 'b'] })
  expect(Object.keys(errors)).toEqual(['why'])
})

test('text in the data stays text', async () => {
  expect((await mount(survey).get()).html).toContain('&lt;b&gt;Welcome')
})

test('dependsOn feeds a callback that is mixed into the data', async () => {
  const fields = fieldsFrom({
    a: { kind: 'text' },
    b: { kind: 'select', dependsOn: ['a'], options: ({ a }) => [`${a}1`] },
  })
  expect((await validate(defineForm('f', fields), { a: 'x', b: 'x1' })).success).toBe(true)
})

test.each([
  [[], /the data must have fields/],
  [{ a: 'text' }, /"a" must be an object/],
  [{ a: { kind: 'constructor' } }, /"a" needs one of these as its kind: .*textarea/],
  [{ a: { kind: 'group' } }, /"a" must have fields/],
  [{ a: { kind: 'rows', fields: { b: { kind: 'text', when: { c: 1 } } } } }, /"a.b" needs "c"/],
  [{ a: { kind: 'text', dependsOn: 'b' } }, /"a" needs a list of names/],
  [{ a: { kind: 'text', when: 'b' } }, /"a" needs values by field name/],
  [{ a: { kind: 'select' } }, /"a" has a mistake: it needs options/],
  [
    { a: { kind: 'text', attrs: { size: 3, onfocus: 'run()' } } },
    /"a" cannot have the attribute "onfocus"/,
  ],
  [{ a: { kind: 'text', wrapperAttrs: { 'data-hx-get': '/' } } }, /attribute "data-hx-get"/],
  [
    { a: { kind: 'radio', options: ['x', { value: 1, label: 'y', attrs: { onclick: '' } }] } },
    /"onclick"/,
  ],
  [JSON.parse('{"__proto__":{"kind":"text"}}'), /"__proto__" has a reserved name/],
])('bad data is refused, naming the field: %j', (json, message) => {
  expect(() => defineForm('f', fieldsFrom(json))).toThrow(message)
})

test('rows can hold single values', async () => {
  const form = defineForm('f', fieldsFrom({ tags: { kind: 'rows', item: { kind: 'integer' } } }))
  expect((await validate(form, { tags: ['1', '2'] })).data).toEqual({ tags: [1, 2] })
})
