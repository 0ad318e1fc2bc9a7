import { expect, test } from 'vitest'
import { defineForm, field } from '../index.ts'
import { mount } from '../test/mount.ts'
import { open } from '../test/page.ts'

const profile = defineForm('profile', { name: field.text(), note: field.text() })
const as = (user) => ({ Cookie: `session=${user}` })

const submitAs = async (initial, user) => {
  const { app, submits } = mount(profile, { initial })
  const page = await open(app, '/form', { headers: as('ada') })
  return { ...(await page.submit({ note: 'Mine' }, as(user))), submits }
}

const own = (c) =>
  c.req.header('Cookie').includes('ada') ? { id: 1, name: 'Ada' } : { id: 2, name: 'Bo' }

test('one person’s page is neither saved into another’s record, nor shown to them', async () => {
  const { status, html, submits } = await submitAs(own, 'bo')
  expect([status, submits, /Ada|Mine/.test(html)]).toEqual([409, [], false])
})

test('it is saved after a new sign-in of the same person', async () => {
  expect((await submitAs(own, 'ada-again')).submits).toHaveLength(1)
})

test('an id that is made up for each request is no other record', async () => {
  const { submits } = await submitAs(() => ({ id: crypto.randomUUID(), name: 'New' }), 'ada-again')
  expect(submits).toHaveLength(1)
})

test('nor is a later revision that the same visitor gets', async () => {
  const ids = [1, 2, 2, 2, 2]
  expect((await submitAs(() => ({ id: ids.shift(), name: 'Ada' }), 'ada')).submits).toHaveLength(1)
})
