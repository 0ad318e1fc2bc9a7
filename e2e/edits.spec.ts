import { expect, expectClean, test, update } from './support/test.ts'

const patchOf = async (page) => {
  await page.getByRole('button', { name: 'Submit' }).click()
  return JSON.parse(await page.locator('main pre').innerText())
}

test.beforeEach(({ page }) => page.goto('/fixtures/edits'))

test('only what was changed in the browser is in the patch @main', async ({ page }) => {
  await expect(page.getByLabel('Region').locator(':checked')).toHaveText(
    'Alsace (no longer available)',
  )
  await expectClean(page)
  await page.getByLabel('Title').fill('B')
  await page.getByLabel('tech').check()
  expect(await patchOf(page)).toEqual({ title: 'B', tags: ['pinned', 'news', 'tech'] })
})

test('a retired choice is on offer only under its stored parent', async ({ page }) => {
  const options = page.getByLabel('Region').getByRole('option')
  await page.getByLabel('Country').selectOption('Germany')
  await update(page)
  await expect(options).toHaveText(['Choose…', 'Bavaria'])
  await page.getByLabel('Country').selectOption('France')
  await update(page)
  await page.getByLabel('Region').selectOption('Alsace (no longer available)')
  expect(await patchOf(page)).toEqual({})
})
