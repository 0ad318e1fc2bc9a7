import { describe, expect, test } from 'vitest'
import { htmlArea } from '../../html/index.ts'
import { field, invalid, wizardRoutes } from '../../index.ts'
import { editor } from '../../test/editor.ts'
import { tagOf } from '../../test/mount.ts'

const UNSEEN = expect.stringMatching(/^Nothing has been saved yet/)
const quantity = field.integer({ default: 1 })
const outputOf = ({ html }) => /<output[^>]*>([^<]*)/.exec(html)[1]

describe('a total', () => {
  const order = (options?) => {
    const shop = { price: 100 }
    const total = field.computed({
      dependsOn: { quantity },
      value: ({ quantity }) => quantity * shop.price,
    })
    return { shop, form: editor({ quantity, total }, {}, options) }
  }

  test('whose price has risen is shown before it is saved', async () => {
    const { shop, form } = order()
    const page = await form.open()
    shop.price = 150
    const shown = await page.submit()
    expect([shown.status, ...shown.errors]).toEqual([422, UNSEEN, 'Total is now “150”'])
    expect(form.saves).toEqual([])
    expect(await form.save(shown)).toEqual({ quantity: 1, total: 150 })
  })

  test('is shown after each change of quantity, unless the script was fetching it', async () => {
    const { form } = order()
    let page = await form.open()
    for (const quantity of [2, 3, 4, 5]) {
      page = await page.submit({ quantity })
      expect(page.errors).toEqual([UNSEEN, `Total is now “${quantity}00”`])
    }
    const { body } = page.fill({ quantity: 6 })
    body.append('_pending', 'total')
    await form.open('/', { method: 'POST', body })
    expect(form.saves[0].data.total).toBe(600)
  })

  test("is shown again on a wizard's review", async () => {
    const steps = [{ title: 'One', fields: ['quantity', 'total'] }]
    const { shop, form } = order({ routes: wizardRoutes, steps })
    const review = await (await form.open()).submit({ quantity: 2 })
    shop.price = 150
    const shown = await review.submit()
    expect(shown.errors).toEqual([UNSEEN, 'Total is now “300”'])
    expect((await form.save(shown)).total).toBe(300)
  })

  test('that moves by itself does not keep the form from being sent', async () => {
    let ticks = 0
    const form = editor({ stamp: field.computed({ value: () => ++ticks }) }, {})
    await form.save((await (await form.open()).submit()).submit())
    expect(form.saves).toHaveLength(1)
  })
})

test('a read-only default that has moved is shown', async () => {
  let fee = 5
  const form = editor({ fee: field.integer({ readOnly: true, default: () => fee }) }, {})
  const page = await form.open()
  fee = 6
  expect(await form.saveOnceShown(page)).toEqual({ fee: 6 })
})

describe('a question that the submit reveals', () => {
  const firm = field.checkbox()
  const post = field.checkbox({ default: true, dependsOn: { firm }, when: ({ firm }) => firm })

  test.each([
    ['a form', {}],
    ['a wizard', { routes: wizardRoutes, steps: [{ title: 'One', fields: ['firm', 'post'] }] }],
  ])('is asked in %s, with its default', async (_, options) => {
    const page = await (await editor({ firm, post }, {}, options).open()).submit({ firm: true })
    expect(page.errors).toEqual([UNSEEN, 'Post is now shown'])
    expect(page.values('post')).toEqual(['on'])
  })

  test('has its default if the script was fetching it', async () => {
    const form = editor({ firm, post }, {})
    const { body } = (await form.open()).fill({ firm: true })
    body.append('_pending', 'post')
    await form.open('/', { method: 'POST', body })
    expect(form.saves[0].data).toEqual({ firm: true, post: true })
  })
})

describe('a tick whose option is disabled', () => {
  const order = (stored) => {
    const soldOut = new Set()
    const extras = field.checkboxes({
      options: () =>
        [5, 20].map((value) => ({ value, label: `${value}`, disabled: soldOut.has(value) })),
    })
    const total = field.computed({
      dependsOn: { extras, quantity },
      value: ({ extras, quantity }) => extras.reduce((a, b) => a + b) * quantity,
    })
    return { soldOut, form: editor({ extras, quantity, total }, stored) }
  }
  const boxOf = ({ html }) => /<input[^>]*value="20"[^>]*>/.exec(html)[0]

  test('stays ticked and counted if it is stored', async () => {
    const { soldOut, form } = order({ extras: [5, 20], quantity: 1, total: 25 })
    soldOut.add(20)
    const page = await form.open()
    expect([outputOf(page), boxOf(page)]).toEqual(['25', expect.stringContaining('checked')])
    expect(await form.saveOnceShown(page, { quantity: 2 })).toEqual({ quantity: 2, total: 50 })
    expect(form.saves[0].data.extras).toEqual([5, 20])
  })

  test.each([
    ['a submit', (page) => page.submit()],
    ['Update', (page) => page.press('update')],
  ])('is taken away with a message by %s if it is not', async (_, send) => {
    const { soldOut, form } = order({})
    const page = await (await form.open()).press('update', { extras: [5, 20] })
    soldOut.add(20)
    const next = await send(page)
    expect(next.html).toContain('Extras must be one of the options offered')
    expect(boxOf(next)).not.toContain('checked')
    expect(next.values('extras')).toEqual(['5'])
  })
})

test('a refusal draws the options that are on offer now', async () => {
  let free = ['9:00', '10:00']
  const onSubmit = () => {
    free = ['10:00']
    return invalid({ slot: 'Someone has just taken that' })
  }
  const form = editor({ slot: field.radio({ options: () => free }) }, {}, { onSubmit })
  const page = await (await form.open()).submit({ slot: '9:00' })
  expect(page.errors).toEqual(['Someone has just taken that'])
  expect(tagOf(page.html, 'slot')).toContain('10:00')
  expect(page.values('slot')).toEqual([])
})

describe('stored markup that an HTML area would clean away', () => {
  const stored = '<p class="lead">Helo <img src="/a.png"></p>'
  const article = () => editor({ title: field.text(), body: htmlArea() }, { body: stored })

  test('stays while the text is left alone', async () => {
    const form = article()
    await form.change({ title: 'T' })
    expect(form.saves[0].data.body).toBe(stored)
  })

  test('is named before a change to the text takes it out', async () => {
    const form = article()
    const typed = stored.replace('Helo', 'Hello')
    const told = await (await form.open()).submit({ body: typed })
    expect(told.errors[1]).toMatch(/out of it: <p class>, <img>$/)
    expect(told.values('body')).toEqual([typed])
    expect(await form.save(told)).toEqual({ body: '<p>Hello </p>' })
  })
})

test('a list that was hidden while it had no options is shown before it is saved', async () => {
  const room = field.select({ options: ['Small', 'Large'] })
  const extras = field.checkboxes({
    dependsOn: { room },
    whenEmpty: 'hide',
    options: () => ['Cot'],
  })
  const form = editor({ room, extras }, {})
  const shown = await (await form.open()).submit({ room: 'Large' })
  expect(shown.errors).toEqual([UNSEEN, 'Extras is now shown'])
  expect(await form.save(shown, { extras: 'Cot' })).toEqual({ room: 'Large', extras: ['Cot'] })
})

test('an optional password is asked for again with what was unseen, and after a conflict', async () => {
  const total = field.computed({ dependsOn: { quantity }, value: ({ quantity }) => quantity * 2 })
  const form = editor({ pin: field.password(), quantity, total }, { quantity: 1, total: 2 })
  const again = 'Type Pin again, or it will not be saved'
  const page = await form.open()
  expect((await page.submit({ pin: '1234', quantity: 2 })).errors).toContain(again)
  form.record.quantity = 3
  expect((await page.submit()).errors).toContain(again)
})

test('a draft is told of the markup that it would lose, and of nothing else', async () => {
  const buttons = [{ label: 'Save' }, { label: 'Draft', value: 'draft', validate: false }]
  const drafts = []
  const onCancel = (values) => void drafts.push(values)
  const fields = { title: field.text({ required: true }), body: htmlArea() }
  const form = editor(
    fields,
    { body: '<p>teh <img src="a.png"></p>' },
    { form: { buttons }, onCancel },
  )
  const draft = ({ body }) => {
    body.append('_button', 'draft')
    return form.open('/', { method: 'POST', body })
  }
  const shown = await draft((await form.open()).fill({ body: '<p>the <img src="a.png"></p>' }))
  expect([shown.errors, drafts]).toEqual([[expect.stringMatching(/<img>$/)], []])
  await draft(shown)
  expect(drafts).toEqual([{ body: '<p>the </p>' }])
})
