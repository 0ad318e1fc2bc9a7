import { readFile } from 'node:fs/promises'
import type { Page } from '@playwright/test'
import { expect, expectClean, idle, test } from '../e2e/support/test.ts'

const stage = (page: Page) => page.locator('.exhibit-stage')
const follow = (page: Page, name: string) =>
  stage(page).getByRole('link', { name, exact: true }).click()
const press = (page: Page, name: string) =>
  stage(page).getByRole('button', { name, exact: true }).click()
const notice = (page: Page) => page.locator('.hf-flash')

test('adds, edits and deletes, and returns to the list as it was @main', async ({ page }) => {
  await page.goto('/back-office')
  await follow(page, 'Name')
  await expect(page.locator('[aria-sort=descending]')).toHaveText(/^Name/)
  await follow(page, 'New supplier')
  await page.getByLabel('Name').fill('Zinc <Clips>')
  await page.getByLabel('Country').selectOption('Iceland')
  await idle(page)
  await press(page, 'Save')
  await expect(notice(page)).toHaveText('Saved')
  await expect(notice(page)).toBeFocused()
  await expect(page.getByRole('rowheader').first()).toHaveText('Zinc <Clips>')
  await expectClean(page)
  await page.reload()
  await expect(notice(page)).toHaveCount(0)

  await follow(page, 'Zinc <Clips>')
  await expect(stage(page).getByRole('heading')).toHaveText('Edit supplier Zinc <Clips>')
  await expectClean(page)
  await page.getByLabel('Postcode').fill('101')
  await press(page, 'Save')
  await expect(page.getByRole('row', { name: 'Zinc' })).toContainText('101')

  await follow(page, 'Zinc <Clips>')
  await follow(page, 'Delete')
  await expect(stage(page).getByRole('heading')).toHaveText('Delete supplier Zinc <Clips>?')
  await expectClean(page)
  await press(page, 'Delete')
  await expect(notice(page)).toHaveText('Deleted')
  await expect(page.getByRole('row', { name: 'Zinc' })).toHaveCount(0)
  expect(new URL(page.url()).search).toBe('?suppliers.sort=-name')
})

test('keeps a record that is in use, and says why', async ({ page }) => {
  await page.goto('/back-office/2/delete')
  await press(page, 'Delete')
  await expect(stage(page).getByText('other records still refer to it')).toBeVisible()
  await expectClean(page)
  await follow(page, 'Back to the list')
  await expect(page.getByRole('rowheader', { name: 'Dresdner Stifte' })).toBeVisible()
})

test('what is exported imports back unchanged, and an edited file changes its rows', async ({
  page,
}) => {
  await page.goto('/back-office/supplies?supplies.q=pencil')
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    follow(page, 'Download CSV'),
  ])
  expect(download.suggestedFilename()).toBe('Supplies.csv')
  const csv = await readFile(await download.path(), 'utf8')
  expect(csv).toBe('\uFEFFid,Name,Supplier,Stock\r\n4,Pencil leads,Dresdner Stifte,-12\r\n')

  const preview = async (text: string) => {
    await follow(page, 'Import CSV')
    const file = { name: 'Supplies.csv', mimeType: 'text/csv', buffer: Buffer.from(text) }
    await page.getByLabel('CSV file').setInputFiles(file)
    await press(page, 'Continue')
    await press(page, 'Preview')
  }
  await preview(csv)
  await expect(stage(page).getByText('1 row changes nothing')).toBeVisible()
  await follow(page, 'Cancel')

  await preview(
    `${csv.replace('-12', '40')},Pencil cases,Dresdner Stifte,7\r\n,Pencil tins,Nobody,1\r\n`,
  )
  await expect(stage(page).getByText('1 row has errors')).toBeVisible()
  await expectClean(page)
  await press(page, 'Import 2 rows')
  await follow(page, 'Done')
  await expect(stage(page).locator('tbody tr')).toHaveText([
    /^Pencil leads.*40$/,
    /^Pencil cases.*7$/,
  ])
})
