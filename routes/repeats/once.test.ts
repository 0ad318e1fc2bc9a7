import { setCookie } from 'hono/cookie'
import { createStorage } from 'unstorage'
import { describe, expect, test, vi } from 'vitest'
import { field, invalid, wizardRoutes } from '../../index.ts'
import { editor } from '../../test/editor.ts'

const name = field.text()

const shop = (reply = (c, count) => c.redirect(`/orders/${count}`, 303), options = {}) => {
  const ids = []
  const onSubmit = async (_, c, { id }) => {
    await new Promise((resume) => setTimeout(resume, 5))
    return reply(c, ids.push(id))
  }
  const form = editor({ name }, {}, { onSubmit, ...options })
  const send = ({ body }, headers = {}) => form.app.request('/', { method: 'POST', body, headers })
  return { ids, send, open: form.open }
}

test('a double click acts once, and both clicks get the reply', async () => {
  const { ids, send, open } = shop()
  const page = await open()
  const replies = await Promise.all([send(page), send(page), send(page)])
  expect(replies.map(({ headers }) => headers.get('Location'))).toEqual(Array(3).fill('/orders/1'))
  expect(ids).toEqual([expect.stringMatching(/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/)])
})

test('other content, another page, another visitor and a post from no page are new', async () => {
  const { ids, send, open } = shop()
  const page = await open()
  await send(page)
  await send(await open())
  await send(page, { Cookie: 'session=a' })
  await send(page, { Cookie: 'session=b' })
  await send(page, { Authorization: 'Basic YTpi' })
  await send(page, { 'X-Forwarded-For': '192.0.2.1' })
  await send(page.fill({ name: 'B' }))
  for (const _ of [1, 2]) await send({ body: new URLSearchParams('name=B') })
  expect(new Set(ids).size).toBe(9)
  await send(page.fill({ name: '' }))
  expect(ids).toHaveLength(9)
})

test("a repeat is known with the reply's cookies, and gets them and the body", async () => {
  const { ids, send, open } = shop((c, count) => {
    setCookie(c, 'session', 'new')
    return c.html(`Order ${count}`)
  })
  const page = await open()
  for (const Cookie of ['session=old', 'session=old', 'session=new; hf-flash=Saved']) {
    const reply = await send(page, { Cookie })
    expect([await reply.text(), reply.headers.get('Set-Cookie')]).toEqual([
      'Order 1',
      'session=new; Path=/',
    ])
  }
  expect(ids).toHaveLength(1)
})

test.each([
  ['refused', () => invalid('Closed')],
  ['answered with an error', (c) => c.text('Later', 503)],
])('a post that was %s is tried again, under the same id', async (_, reply) => {
  const { ids, send, open } = shop(reply)
  const page = await open()
  await send(page)
  await send(page)
  expect(ids).toEqual([ids[0], ids[0]])
})

test('a reply too large to keep is not made again unasked', async () => {
  const { ids, open } = shop((c) => c.text('x'.repeat(2 ** 20 + 1)))
  const page = await open()
  await page.submit({ name: 'A' })
  const told = await page.submit()
  expect([told.errors, ids.length]).toEqual([[expect.stringMatching(/^This was received/)], 1])
  expect((await told.submit()).status).toBe(200)
  expect(ids).toHaveLength(2)
})

test('the last slot is not refused to the one who booked it', async () => {
  let free = ['9:00']
  const onSubmit = (_, c) => {
    free = []
    return c.redirect('/booked', 303)
  }
  const form = editor({ slot: field.radio({ options: () => free }) }, {}, { onSubmit })
  const page = await form.open()
  await page.submit({ slot: '9:00' })
  expect((await page.submit()).status).toBe(303)
})

test("an edit that adds a row, and a wizard's last page, act once", async () => {
  const form = editor({ words: field.rows(field.text()) }, { words: ['a'] })
  const page = await (await form.open()).addRow('words', 'b')
  await Promise.all([page.submit(), page.submit()])
  await page.submit()
  expect([form.saves.length, form.record.words]).toEqual([1, ['a', 'b']])

  const steps = [{ title: 'One', fields: ['name'] }]
  const wizard = editor({ name }, {}, { routes: wizardRoutes, steps })
  const review = await (await wizard.open()).submit({ name: 'A' })
  await review.submit()
  await review.submit()
  expect(wizard.saves).toHaveLength(1)
})

test('files count by their content', async () => {
  const form = editor({ scan: field.file() }, {}, { initial: undefined })
  const page = await form.open()
  for (const text of ['one', 'one', 'two']) {
    const body = new FormData()
    for (const [name, value] of page.body) body.append(name, value)
    body.append('scan', new File([text], 'a.txt'))
    await form.open('/', { method: 'POST', body })
  }
  expect(form.saves).toHaveLength(2)
})

describe('a store', () => {
  test('holds nothing that was sent, and no claim once the post is done', async () => {
    const store = createStorage()
    const { send, open } = shop(undefined, { form: { store } })
    await send((await open()).fill({ name: 'Secret' }))
    const keys = await store.getKeys()
    expect(keys).toEqual([expect.stringMatching(/-receipt$/)])
    expect(new TextDecoder().decode(await store.getItemRaw(keys[0]))).not.toContain('Secret')
  })

  test('that is down stops no post, and the process still remembers', async () => {
    const error = vi.spyOn(console, 'error').mockImplementation(() => {})
    const down = () => Promise.reject(new Error('down'))
    const store = { getItemRaw: down, setItemRaw: down, removeItem: down }
    const { ids, send, open } = shop(undefined, { form: { store } })
    const page = await open()
    expect([(await send(page)).status, (await send(page)).status, ids.length]).toEqual([
      303, 303, 1,
    ])
    expect(error).toHaveBeenCalled()
  })
})

test('an edit page that was saved under other cookies asks before it goes back', async () => {
  const form = editor({ name }, { name: 'Old' })
  const page = await form.open()
  await page.submit({ name: 'New' }, { Cookie: 'session=1' })
  const asked = await page.submit({ name: 'Old' }, { Cookie: 'session=2' })
  expect(asked.errors).toContain('The saved value of Name is “New”')
  expect(await form.save(asked)).toEqual({ name: 'Old' })
})

test('a row that a page added, and then corrects, is still that row', async () => {
  const pets = field.rows({ id: field.primaryKey(), name, age: field.integer() })
  const form = editor({ pets }, { pets: [{ id: 1, name: 'Cat', age: 2 }] })
  const page = await (await form.open()).addRow('pets', { name: 'Dgo' })
  await form.save(page)
  Object.assign(form.record.pets[1], { id: 2, vet: 'North' })
  const row = `pets.${page.rows('pets').at(-1)}`
  const patch = await form.save(page, { [`${row}.name`]: 'Dog', [`${row}.age`]: 5 })
  expect(patch.pets[1]).toEqual({ id: 2, name: 'Dog', age: 5, vet: 'North' })
})
