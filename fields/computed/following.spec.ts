import { choose, expectData } from '../../e2e/support/forms.ts'
import { expect, test } from '../../e2e/support/test.ts'

const boxOf = (page, label) => page.getByLabel(label, { exact: true }).boundingBox()

test.beforeEach(({ page }) => page.goto('/fixtures/following'))

test('a button below fields that follow others stays under the pointer', async ({ page }) => {
  await choose(page, 'Size', '2')
  const submit = page.getByRole('button', { name: 'Submit' })
  await submit.hover()
  const before = await submit.boundingBox()
  await page.mouse.down()
  expect(await submit.boundingBox()).toEqual(before)
  await page.mouse.up()
  await expectData(page, { width: 2, e: 2 })
})

test('a prefilled control is level with a neighbour that has a hint', async ({ page }) => {
  expect((await boxOf(page, 'Width')).y).toBe((await boxOf(page, 'Name')).y)
})

test('a control with something beside it keeps the width that it is given', async ({ page }) => {
  expect((await boxOf(page, 'Postage')).width).toBeLessThan(150)
  expect((await boxOf(page, 'Ink')).width).toBeLessThan(150)
})
