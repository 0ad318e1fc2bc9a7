import { example, press, submitted } from '../../e2e/support/gallery.ts'
import { expect, test } from '../../e2e/support/test.ts'

test('an option moves between the two lists', async ({ page }) => {
  const live = await example(page, '/membership')
  const place = (name) => live.getByLabel(name).boundingBox()
  const [available, chosen] = [await place('Billing'), await place('Editors')]
  expect(chosen.x).toBeGreaterThan(available.x)
  expect(chosen.y).toBe(available.y)
  await live.getByLabel('Billing').check()
  await live.getByLabel('Support').uncheck()
  expect(await place('Billing')).toEqual(chosen)
  expect((await place('Support')).x).toBe(available.x)
  await press(page, 'Submit')
  expect(await submitted(page)).toEqual({ teams: ['Billing', 'Editors'] })
})
