import { readFileSync } from 'node:fs'
import { expect, expectClean, test } from '../../e2e/support/test.ts'

const upload = async (page, buffer) => {
  await page.goto('/import-rows')
  await page
    .getByLabel('CSV file')
    .setInputFiles({ name: 'plants.csv', mimeType: 'text/csv', buffer })
  await page.getByRole('button', { name: 'Continue' }).click()
}

test('a file is mapped, previewed and imported, and its failed rows come back @main', async ({
  page,
}) => {
  await upload(page, await (await page.request.get('/import-rows/plants.csv')).body())
  await expect(page.getByLabel('Bed', { exact: true })).toHaveValue('bed')
  await page.getByLabel('Cost', { exact: true }).selectOption('Price')
  await expectClean(page)
  await page.getByRole('button', { name: 'Preview' }).press('Enter')

  const errors = page.getByRole('table', { name: 'Rows with errors' })
  await expect(errors.getByRole('row', { name: /^4 .*Desert/ })).toBeVisible()
  await expectClean(page)
  await page.getByRole('button', { name: 'Import 3 rows' }).click()
  await expect(page.getByText('2 rows were added')).toBeVisible()
  await expect(errors.getByRole('row', { name: '5 We do not stock weeds' })).toBeVisible()

  const download = page.waitForEvent('download')
  await page.getByRole('button', { name: 'Download the failed rows' }).click()
  expect(readFileSync(await (await download).path(), 'utf8')).toMatch(
    /\nAloe,Desert,.*\r\nKnotweed,/,
  )
})

test('an unsure encoding is asked for, and a reload imports nothing again', async ({ page }) => {
  await upload(page, Buffer.from('Name\n\xd8e\xf8icha \xe8ern\xe1', 'latin1'))
  await expect(page.getByRole('alert')).toContainText('encoding of this file')
  await expectClean(page)
  await page.getByLabel('Character encoding').selectOption('Řeřicha černá (windows-1250)')
  await page.getByRole('button', { name: 'Continue' }).click()
  await page.getByRole('button', { name: 'Preview' }).click()
  await expect(page.getByRole('cell', { name: 'Řeřicha černá' })).toBeVisible()
  await page.getByRole('button', { name: 'Import 1 row' }).click()
  await expect(page.getByText('1 row was added')).toBeVisible()
  await page.reload()
  await expect(page.getByText('has not been imported a second time')).toBeVisible()
})
