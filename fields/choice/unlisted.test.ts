import { describe, expect, test } from 'vitest'
import { defineForm, field, validate, wizardRoutes } from '../../index.ts'
import { editor } from '../../test/editor.ts'
import { mount } from '../../test/mount.ts'

const options = [
  { value: 1, label: 'Tea' },
  { value: 2, label: 'Mead', disabled: true },
]
const source = {
  search: ({ text }) => options.filter(({ label }) => label.includes(text)),
  find: (keys) => options.filter(({ value }) => keys.includes(`${value}`)),
}

const typeInSelect = (page, text) => page.fill({ it: '_other', 'it._other': text })
const typeInChooser = async (page, text) =>
  (await page.press('update', { 'it._search': text })).fill({ it: `_other:${text}` })

describe.each([
  ['select', field.select({ options, unlisted: true }), typeInSelect],
  ['chooser over a list', field.chooser({ options, unlisted: true }), typeInChooser],
  ['chooser over a source', field.chooser({ options: source, unlisted: true }), typeInChooser],
])('an unlisted value in a %s', (_, it, type) => {
  test.each(['Kvass', '1', '_none', '_other', '<b>"'])('%s is saved as a string', async (text) => {
    const form = editor({ it }, {})
    const page = await (await type(await form.open(), text)).press('update')
    expect(await form.save(page)).toEqual({ it: text })
  })

  test('is shown when stored, not as retired, and is left alone', async () => {
    const form = editor({ it }, { it: 'Kvass' })
    const { html } = await form.open()
    expect(html).toContain('value="Kvass"')
    expect(html).not.toContain('no longer')
    expect(await form.change()).toEqual({})
    expect(form.saves[0].data).toEqual({ it: 'Kvass' })
    expect(await form.save(type(await form.open(), 'Sahti'))).toEqual({ it: 'Sahti' })
  })

  test('is never a stored id that has left the list', async () => {
    const form = editor({ it }, { it: 9 }, { stored: true })
    expect((await form.open()).html).toContain('no longer available')
    expect(await form.change()).toEqual({})
  })

  test('is never an option that a page sends and the list no longer has', async () => {
    const { post } = mount(defineForm('f', { it }))
    expect((await post('it=9&it._other=&it._search=')).status).toBe(422)
    expect((await post('it=1&it._other=&it._search=')).data).toEqual({ it: 1 })
  })

  test('needs no mark outside a page', async () => {
    const form = defineForm('f', { it })
    expect((await validate(form, { it: 'Kvass' })).data).toEqual({ it: 'Kvass' })
    expect((await validate(form, { it: '1' })).data).toEqual({ it: 1 })
    expect((await validate(form, { it: 9 })).data).toBeUndefined()
  })

  test('is carried through a wizard', async () => {
    const steps = [
      { title: 'One', fields: ['it'] },
      { title: 'Two', fields: ['name'] },
    ]
    const form = editor({ it, name: field.text() }, {}, { routes: wizardRoutes, steps })
    let page = await type(await form.open(), '1')
    for (let i = 0; i < 3 && form.saves.length === 0; i++) page = await page.submit()
    expect(form.saves[0].data.it).toBe('1')
  })
})

describe("a select's Other", () => {
  const { post } = mount(defineForm('f', { it: field.select({ options, unlisted: true }) }))

  test('needs its text', async () => {
    const { errors, html } = await post('it=_other&it._other=+')
    expect(errors).toEqual(['Type your own answer to “It”, or choose one from the list'])
    expect(html).toMatch(/value="_other" selected/)
  })

  test('is the option whose label was typed, unless that is disabled', async () => {
    expect((await post('it=_other&it._other=tea')).data).toEqual({ it: 1 })
    expect((await post('it=_other&it._other=Mead')).status).toBe(422)
  })
})

test('a multiple chooser mixes listed and unlisted values', async () => {
  const it = field.chooser({ options: source, unlisted: true, multiple: true })
  const form = editor({ it }, { it: [1, 'Kvass'] })
  expect(await form.change()).toEqual({})
  const page = await (await form.open()).press('update', { 'it._search': 'Sahti' })
  expect(await form.save(page, { it: ['1', '_other:Sahti'] })).toEqual({ it: [1, 'Sahti'] })
})
