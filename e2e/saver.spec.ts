// A form offers, and reports, only what its saver can do.
import { press, submitByKey, summaryOf } from './support/forms.ts'
import { expect, expectClean, test } from './support/test.ts'

const moveButtons = (page) => page.getByRole('button', { name: /^Move/ })

const addRow = async (page) => {
  const names = page.locator('input[name$=".name"]')
  const count = await names.count()
  await press(page, 'Add Item')
  await expect(names).toHaveCount(count + 1)
}

test('child rows with a position can be moved', async ({ page }) => {
  await page.goto('/fixtures/saver/ordered?id=1')
  await addRow(page)
  await expect(moveButtons(page)).toHaveCount(6)
})

for (const path of ['unordered?id=1', 'unordered-table?id=1', 'unordered', 'unordered-table']) {
  test(`child rows with no position cannot be moved, at ${path}`, async ({ page }) => {
    await page.goto(`/fixtures/saver/${path}`)
    await expect(moveButtons(page)).toHaveCount(0)
    await addRow(page)
    await expect(moveButtons(page)).toHaveCount(0)
    await expectClean(page)
    await page.getByRole('button', { name: /^Remove.* 2$/ }).click()
    await page.getByRole('button', { name: /^Undo/ }).click()
    await expect(page.getByRole('button', { name: /^Remove.* 2$/ })).toBeVisible()
    await expect(moveButtons(page)).toHaveCount(0)
  })
}

test('a refusal that the handler never reads is shown, and "Saved" is not', async ({ page }) => {
  const saved = page.getByText('Saved', { exact: true })
  await page.goto('/fixtures/saver/ordered?id=1')
  await page.getByLabel('Title').fill('Lunch')
  await submitByKey(page)
  await expect(summaryOf(page)).toContainText('Title')
  await expect(page.getByLabel('Title')).toHaveValue('Lunch')
  await expect(saved).toHaveCount(0)
  await page.goto('/fixtures/saver/ordered?id=1&again')
  await expect(page.getByLabel('Title')).toHaveValue('Breakfast')
  await expect(saved).toHaveCount(0)
  await submitByKey(page)
  await expect(saved).toBeVisible()
})
