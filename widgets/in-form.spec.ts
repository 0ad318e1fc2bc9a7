import { expect, expectClean, test, update } from '../e2e/support/test.ts'

const press = (page, name) => page.getByRole('button', { name, exact: true }).click()

test.describe('widgets inside a form', () => {
  test.beforeEach(({ page }) => page.goto('/fixtures/in-form'))

  test('leave the form whole, and a grid searches without sending it', async ({ page }) => {
    await expectClean(page)
    await page.getByRole('searchbox').fill('bir')
    await page.getByRole('searchbox').press('Enter')
    await expect(page.getByRole('table', { name: 'Trees' }).getByRole('rowheader')).toHaveText([
      'Birch',
    ])
    await page.getByLabel('Top').fill('one')
    await page.getByLabel('Bottom').fill('two')
    await press(page, 'Save')
    await expect(page.getByText('Saved one and two')).toBeVisible()
  })

  test('a button posts its own values alone', async ({ page }) => {
    await press(page, 'Delete')
    await expect(page.getByText('Deleted id=7', { exact: true })).toBeVisible()
  })

  test('a grid sends its ticks', async ({ page }) => {
    await page.getByLabel('Tick Cedar').check()
    await press(page, 'Order')
    await expect(page.getByText('Ordered Cedar')).toBeVisible()
  })

  test('a chained menu follows its choice, and goes', async ({ page }) => {
    await page.getByLabel('Section').selectOption('Guides')
    await update(page)
    await page.getByLabel('Page', { exact: true }).selectOption('Pruning')
    await press(page, 'Go')
    await expect(page.getByText('How to prune')).toBeVisible()
  })
})
