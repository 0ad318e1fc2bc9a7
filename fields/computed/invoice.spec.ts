import { choosers } from '../../e2e/support/chooser.ts'
import { expectData, hold, press, summaryOf } from '../../e2e/support/forms.ts'
import { expect, expectClean, idle, test, update } from '../../e2e/support/test.ts'

const item = (page, n) => page.getByRole('group', { name: `Item ${n}`, exact: true })
const total = (page) => page.getByLabel('Total')

const type = async (control, text) => {
  await control.fill(text)
  await control.blur()
}

test.beforeEach(async ({ page }) => {
  await page.goto('/order')
  await page.getByLabel('Customer').fill('Example Ltd')
  await page.getByLabel('Street').fill('1 Example Road')
  await page.getByLabel('Country').selectOption({ label: 'Singapore' })
})

test('a choice fills its price, and the total follows the rows @main', async ({
  page,
  scripts,
}) => {
  const { pick } = choosers(scripts)
  await pick(item(page, 1), 'Product', 'Stapler')
  await update(page)
  await expect(item(page, 1).getByLabel('Price')).toHaveValue('9.99')
  await type(item(page, 1).getByLabel('Quantity'), '3')
  await update(page)
  await expect(item(page, 1).getByLabel('Amount')).toHaveText('€29.97')

  await press(page, 'Add Item')
  await pick(item(page, 2), 'Product', 'Fineliner')
  await update(page)
  await expect(total(page)).toHaveText('€31.77')
  await expectClean(page)

  await press(page, 'Remove Item 1')
  await expect(total(page)).toHaveText('€1.80')
  await press(page, 'Submit')
  await expectData(page, { customer: 'Example Ltd', items: [{ price: '1.80' }], total: '1.80' })
})

test('a price follows a new choice until one is typed', async ({ page, scripts }) => {
  const { pick } = choosers(scripts)
  const price = page.getByLabel('Price')
  for (const [product, expected] of [
    ['Stapler', '9.99'],
    ['Desk lamp', '39.90'],
  ]) {
    await pick(page, 'Product', product)
    await update(page)
    await expect(price).toHaveValue(expected)
  }
  await type(price, '35')
  await pick(page, 'Product', 'Stapler')
  await update(page)
  await expect(price).toHaveValue('35')
  await expect(total(page)).toHaveText('€35.00')
})

test('a submit that beats the prefill stores the new price', async ({ page, scripts }) => {
  const { pick } = choosers(scripts)
  await pick(page, 'Product', 'Stapler')
  await update(page)
  await expect(page.getByLabel('Price')).toHaveValue('9.99')
  const release = await hold(page, /_when=|_options=(total|.*amount)/)
  await pick(page, 'Product', 'Desk lamp')
  await press(page, 'Submit')
  // With no script nothing was on its way, so the new price is shown first.
  if (!scripts) {
    await expect(summaryOf(page)).toContainText('Item 1: Price is now “39.90”')
    await press(page, 'Submit')
  }
  await expectData(page, { items: [{ price: '39.90' }], total: '39.90' })
  release()
})

test.describe('with a slow reply', () => {
  test.skip(({ scripts }) => !scripts, 'There are no replies to wait for')

  test('what is typed meanwhile stays', async ({ page }) => {
    const release = await hold(page, /_when=/)
    await choosers(true).pick(page, 'Product', 'Stapler')
    await page.getByLabel('Price').pressSequentially('1')
    release()
    await idle(page)
    await page.keyboard.type('2')
    await expect(page.getByLabel('Price')).toHaveValue('12')
  })

  test('a price that arrives under the cursor is typed over', async ({ page }) => {
    const release = await hold(page, /_when=/)
    await choosers(true).pick(page, 'Product', 'Stapler')
    await page.keyboard.press('Tab')
    await expect(page.getByLabel('Price')).toBeFocused()
    release()
    await expect(page.getByLabel('Price')).toHaveValue('9.99')
    await idle(page)
    await page.keyboard.type('7')
    await expect(page.getByLabel('Price')).toHaveValue('7')
  })
})

test('columns give way to one on a narrow screen', async ({ page }) => {
  const tops = () =>
    Promise.all(
      ['Town', 'Country'].map(async (label) => (await page.getByLabel(label).boundingBox()).y),
    )
  await page.setViewportSize({ width: 1280, height: 800 })
  expect(new Set(await tops()).size).toBe(1)
  await page.setViewportSize({ width: 360, height: 800 })
  expect(new Set(await tops()).size).toBe(2)
})
