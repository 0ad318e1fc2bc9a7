import { describe, expect, test } from 'vitest'
import { defineForm, field, wizardRoutes } from '../../index.ts'
import { editor } from '../../test/editor.ts'
import { mount } from '../../test/mount.ts'

const title = field.text({ required: true })
const firm = field.checkbox()
const forFirms = { dependsOn: { firm }, when: ({ firm }) => firm }
const abroad = field.checkbox()

const fields = {
  title,
  firm,
  note: field.textarea(forFirms),
  paid: field.checkbox(forFirms),
  lines: field.rows({ id: field.primaryKey(), qty: field.integer() }, forFirms),
  address: field.group({ town: field.text(), door: field.password() }, forFirms),
  tax: field.section(
    { abroad, vat: field.text({ dependsOn: { abroad }, when: ({ abroad }) => abroad }) },
    forFirms,
  ),
}

const stored = () => ({
  title: 'T',
  firm: true,
  note: 'old',
  paid: true,
  lines: [{ id: 7, qty: 2 }],
  address: { town: 'Oslo', door: 'hash' },
  abroad: true,
  vat: 'NO1',
})

const typed = { note: 'a "b"\n<c>', paid: false, 'lines.k7.qty': 'x', 'address.town': 'Lima' }

const expectTyped = (page) => {
  const [note, ...others] = Object.keys(typed).map((name) => page.values(name))
  expect(note[0].trim()).toBe(typed.note)
  expect(others).toEqual([[], ['x'], ['Lima']])
}

describe('a field that is hidden', () => {
  test('has what was entered when it returns, through Updates and errors', async () => {
    const first = await editor(fields, stored()).open()
    const hidden = await first.press('update', { ...typed, firm: false })
    const refused = await hidden.submit({ title: '' })
    expect(refused.errors).toHaveLength(1)
    expectTyped(await refused.press('update', { firm: true }))
    expectTyped(await refused.submit({ firm: true }))
  })

  test('is cleared by a save, and stays out of the data', async () => {
    const form = editor(fields, stored())
    const hidden = await (await form.open()).press('update', { ...typed, firm: false })
    const cleared = { note: null, paid: null, lines: null, address: null, abroad: null, vat: null }
    expect(await form.save(hidden)).toEqual({ firm: false, ...cleared })
    expect(form.saves[0].data).toEqual({ title: 'T', firm: false, ...cleared })
  })

  test('changes only what was typed, if the submit itself brings it back', async () => {
    const form = editor(fields, stored())
    const hidden = await (await form.open()).press('update', { note: 'new', firm: false })
    expect(await form.save(hidden, { firm: true })).toEqual({ note: 'new' })
  })

  test('keeps its text inside a section that hides as well', async () => {
    const first = await editor(fields, stored()).open()
    const inner = await first.press('update', { vat: 'FR2', abroad: false })
    const both = await inner.press('update', { firm: false })
    const outer = await both.press('update', { firm: true })
    expect((await outer.press('update', { abroad: true })).values('vat')).toEqual(['FR2'])
  })

  test('holds no password, and nothing that the page never showed', async () => {
    const first = await editor(fields, stored()).open()
    const hidden = await first.press('update', { 'address.door': 'hunter2', firm: false })
    expect(hidden.html).not.toContain('hunter2')
    const never = await editor(fields, { ...stored(), firm: false }).open()
    const next = await never.press('update')
    expect(next.html).not.toContain('_held')
    expect((await next.press('update', { firm: true })).values('vat')).toEqual(['NO1'])
  })

  test('keeps rows that are nothing but passwords', async () => {
    const pins = field.rows(field.password(), forFirms)
    const form = editor({ firm, pins }, { firm: true, pins: ['hash'] })
    const hidden = await (await form.open()).press('update', { firm: false })
    expect(await form.save(hidden, { firm: true })).toEqual({})
  })

  test('holds nothing under a `when` without parents, or in a URL', async () => {
    const guarded = mount(defineForm('f', { title, note: field.text({ when: () => false }) }))
    expect((await guarded.post('note=secret')).html).not.toContain('secret')
    const search = mount(defineForm('f', { firm, vat: field.text(forFirms) }, { method: 'get' }))
    expect((await search.get('?_form=f&vat=NO1&_action=update')).html).not.toContain('_held')
  })

  test('keeps its text in a row that is removed and brought back, under a prefix', async () => {
    const lines = field.rows({ firm, vat: field.text(forFirms) })
    const record = { lines: [{ firm: true, vat: 'NO1' }] }
    const first = await editor({ lines }, record, { form: { prefix: 'p' } }).open()
    const changes = { 'p.lines.0.vat': 'FR2', 'p.lines.0.firm': false }
    const back = await (await first.press('remove:lines.0', changes)).press('add:lines.0')
    const shown = await back.press('update', { 'p.lines.0.firm': true })
    expect(shown.values('p.lines.0.vat')).toEqual(['FR2'])
  })

  test("keeps its text through a wizard's other steps", async () => {
    const own = { ...fields, address: field.group({ town: field.text() }, forFirms) }
    const steps = [{ title: 'One', fields: Object.keys(own) }]
    const first = await editor(own, stored(), { routes: wizardRoutes, steps }).open()
    const hidden = await first.press('update', { ...typed, firm: false })
    const back = await (await hidden.submit()).press('step:0')
    expectTyped(await back.press('update', { firm: true }))
  })
})

describe('what a request says is held', () => {
  const held = (entries) => ({
    title: 'T',
    firm: 'on',
    'note._off': '',
    'note._held': typeof entries === 'string' ? entries : JSON.stringify(entries),
  })

  test('is stored text where the script withheld it', async () => {
    const form = mount(defineForm('f', fields), { initial: stored })
    const { html } = await form.post(held([['note', null]]))
    expect(html).toContain('old</textarea>')
  })

  test("is still that after a wizard's other steps", async () => {
    const own = { firm, tax: field.section({ vat: field.text() }, forFirms) }
    const steps = [{ title: 'One', fields: ['firm', 'tax'] }]
    const form = editor(own, stored(), { routes: wizardRoutes, steps })
    const body = new URLSearchParams({ _step: '0', 'tax._held': '[["vat",null]]' })
    const back = await (await form.open('/', { method: 'POST', body })).press('step:0')
    expect((await back.press('update', { firm: true })).values('vat')).toEqual(['NO1'])
  })

  test('reaches no other field', async () => {
    const { data } = await mount(defineForm('f', fields)).post(held([['title', 'U']]))
    expect(data.title).toBe('T')
  })

  test.each(['{', '{}', '[1]', '[["note",1]]'])('is ignored if it is %s', async (text) => {
    const { errors } = await mount(defineForm('f', fields)).post(held(text))
    expect(errors).toEqual(['Note is now shown'])
  })

  test('counts towards the limit on entries', async () => {
    const form = mount(defineForm('f', fields, { limits: { entries: 10 } }))
    expect((await form.post(held(Array(11).fill(['note', ''])))).status).toBe(413)
  })
})
