import { describe, expect, test } from 'vitest'
import { field, wizardRoutes } from '../../index.ts'
import { editor } from '../../test/editor.ts'

const title = field.text({ required: true })

const guardedBy = (guard) => ({
  note: field.text({ required: true, ...guard }),
  paid: field.checkbox(guard),
  tags: field.checkboxes({ options: ['a', 'b'], ...guard }),
  pin: field.password(guard),
  lines: field.rows(
    { id: field.primaryKey(), qty: field.integer({ default: 1 }) },
    { spare: 1, ...guard },
  ),
  address: field.group({ town: field.text(), door: field.password() }, guard),
  more: field.section({ due: field.date(), sent: field.checkbox() }, guard),
})

const stored = () => ({
  title: 'T',
  firm: false,
  note: 'kept ',
  paid: true,
  tags: ['a', 'retired'],
  pin: 'hash',
  lines: [{ id: 7, qty: 2 }],
  address: { town: 'Oslo', door: 'hash' },
  due: '2024-02-26',
  sent: true,
})

const expectStoredOn = (page) => {
  const names = ['note', 'paid', 'tags', 'lines.k7.qty', 'address.town', 'due', 'sent']
  expect(names.flatMap((name) => page.values(name))).toEqual([
    'kept ',
    'on',
    'a',
    '2',
    'Oslo',
    '2024-02-26',
    'on',
  ])
}

describe('a field that the submit itself reveals', () => {
  const firm = field.checkbox()
  const fields = { title, firm, ...guardedBy({ dependsOn: { firm }, when: ({ firm }) => firm }) }

  test('is shown with what is stored before anything is saved', async () => {
    const form = editor(fields, stored())
    const page = await (await form.open()).submit({ firm: true })
    expect(page.errors).toContain('Note is now shown')
    expect(form.saves).toEqual([])
    expectStoredOn(page)
    expect(await form.save(page)).toEqual({ firm: true })
    const { pin, ...rest } = stored()
    expect(form.saves[0].data).toEqual({ ...rest, firm: true })
  })

  test('holds what is stored if the script was still fetching it', async () => {
    const form = editor(fields, stored())
    const { body } = (await form.open()).fill({ firm: true })
    for (const name of Object.keys(guardedBy())) body.append('_pending', name)
    await form.open('/', { method: 'POST', body })
    const { pin, ...rest } = stored()
    expect(form.saves[0]).toMatchObject({ data: { ...rest, firm: true }, changed: ['firm'] })
  })

  test('shows it after an error, and keeps it', async () => {
    const form = editor(fields, stored())
    const page = await (await form.open()).submit({ firm: true, title: '' })
    expect(page.errors).toHaveLength(1)
    expectStoredOn(page)
    const patch = await form.save(page, { title: 'T', paid: false })
    expect(patch).toEqual({ firm: true, paid: false })
  })

  test('is still required where nothing is stored', async () => {
    const form = editor(fields, { ...stored(), note: null })
    expect((await (await form.open()).submit({ firm: true })).errors).toHaveLength(1)
  })
})

describe('a field whose `when` comes to hold while the page is open', () => {
  const start = async (options = {}) => {
    const user = { isStaff: false }
    const fields = {
      title,
      low: field.integer(),
      ...guardedBy({ when: () => user.isStaff }),
      lines: field.rows({
        id: field.primaryKey(),
        qty: field.integer({ when: () => user.isStaff }),
      }),
    }
    const form = editor(fields, stored(), options)
    const page = await form.open()
    user.isStaff = true
    return { user, form, page }
  }

  test('stays as it is stored', async () => {
    const { form, page } = await start()
    expect(page.html).not.toContain('paid')
    expect(await form.save(page, { title: 'U' })).toEqual({ title: 'U' })
  })

  test.each(['an error', 'Update'])('is drawn after %s, and can be changed', async (cause) => {
    const { form, page } = await start()
    const next = await (cause === 'Update' ? page.press('update') : page.submit({ title: '' }))
    expectStoredOn(next)
    const patch = await form.save(next, { title: 'T', paid: false, sent: false })
    expect(patch).toEqual({ paid: false, sent: false })
  })

  test('stays when a page in between lacked it', async () => {
    const { user, form } = await start()
    const page = await form.open()
    user.isStaff = false
    const next = await page.press('update')
    user.isStaff = true
    expect(await form.save(next, { title: 'U' })).toEqual({ title: 'U' })
  })

  test('is drawn in a conflict', async () => {
    const check = ({ title, low }) => (title === 'U' && low === 1 ? 'Not both' : undefined)
    const { form, page } = await start({ form: { check } })
    form.record.low = 1
    const next = await page.submit({ title: 'U' })
    expectStoredOn(next)
    expect(await form.save(next, { title: 'V' })).toEqual({ title: 'V' })
  })

  test('stays through a wizard', async () => {
    const steps = [{ title: 'One', fields: ['title'] }]
    const { form, page } = await start({ routes: wizardRoutes, steps })
    const review = await page.submit({ title: 'U' })
    expectStoredOn(review)
    expect(await form.save(review)).toEqual({ title: 'U' })
  })
})

test('a field that a release adds while the page is open is not cleared by a redraw', async () => {
  const record = stored()
  const page = await editor({ title }, record).open()
  const next = editor({ title, note: field.text(), paid: field.checkbox() }, record)
  page.app = next.app
  expect(await next.save(page.submit({ title: '' }), { title: 'U' })).toEqual({ title: 'U' })
})
