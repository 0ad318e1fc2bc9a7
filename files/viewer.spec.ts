import { expect, expectClean, test } from '../e2e/support/test.ts'

test('rows are selected across pages @main', async ({ page }) => {
  await page.goto('/csv-table')
  await page.getByLabel('Select row 0042').check()
  await page.getByRole('button', { name: 'Keep selection' }).click()
  await expect(page).toHaveURL(/order=0042/)
  await page.getByRole('link', { name: 'Next', exact: true }).click()
  await page.getByLabel('Select row 0046').check()
  await page.getByRole('button', { name: 'Keep selection' }).click()

  await expect(page.getByLabel('Submitted data')).toContainText(/"0046",\s+"0042"/)
  await expect(page.getByText('Page 2 of 2')).toBeVisible()
  await expectClean(page)
  await page.getByRole('link', { name: 'First', exact: true }).click()
  await expect(page.getByLabel('Select row 0042')).toBeChecked()
})

test('a log opens at its end, and its page survives a reload and Back', async ({ page }) => {
  await page.goto('/text-and-log')
  const log = page.locator('#log')
  await expect(log).toContainText('Page 3 of 3')
  await log.getByRole('link', { name: 'Previous' }).click()
  await expect(log).toContainText('Page 2 of 3')
  await page.reload()
  await expect(log).toContainText('09:18:00')
  await expectClean(page)
  await page.goBack()
  await expect(log).toContainText('Page 3 of 3')
})

test('tab stops count from the start of the code, not of the line number', async ({ page }) => {
  await page.goto('/source-code')
  for (const [id, columns] of Object.entries({ narrow: 4, wide: 8 })) {
    const word = (text: string) => page.locator(`#${id}`).getByText(text, { exact: true })
    const [start, indented] = [await word('func').boundingBox(), await word('for').boundingBox()]
    if (!start || !indented) throw new Error('The keywords are not highlighted')
    expect((indented.x - start.x) / (start.width / 'func'.length)).toBeCloseTo(columns, 0)
  }
  await expectClean(page)
})

test('Markdown links to its headings, and HTML shows in its frame', async ({
  page,
  allowErrors,
}) => {
  // The sandbox blocks the scripts that the test itself puts into every frame.
  allowErrors(/^Blocked script execution in 'about:srcdoc'/)
  await page.goto('/documents')
  await expect(page.frameLocator('#receipt iframe').getByRole('heading')).toHaveText('Receipt 0042')
  await expectClean(page)
  await page.getByRole('link', { name: 'the fees' }).click()
  await expect(page.locator(':target')).toHaveText('Fees')
})

test('framed HTML runs and loads nothing', async ({ page, request, allowErrors }) => {
  allowErrors(/sandboxed/, /Content Security Policy/)
  await page.goto('/fixtures/files/active')
  await expect(page.frameLocator('iframe').locator('p')).toHaveText('Untouched')
  expect(await (await request.get('/fixtures/files/pixel')).text()).toBe('0')
})

test('wide files scroll inside the viewer, not the page', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 700 })
  await page.goto('/fixtures/files/wide')
  await expect(page.getByRole('figure')).toHaveCount(5)
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360)
  await expectClean(page)
})

test('broken CSV is explained and kept, then read', async ({ page }) => {
  await page.goto('/csv-import')
  const rows = page.getByRole('textbox', { name: 'Rows' })
  await rows.fill('sku,item\n007,"Lamp')
  await page.getByRole('button', { name: 'Submit' }).click()
  await expect(rows).toHaveAccessibleDescription(/quote that opens on line 2/)
  await expect(rows).toHaveValue('sku,item\n007,"Lamp')
  await rows.fill('sku\titem\n007\tLamp')
  await page.getByRole('button', { name: 'Submit' }).click()
  await expect(page.getByLabel('Submitted data')).toContainText(/"007",\s+"Lamp"/)
})

test('an HTML area submits clean markup', async ({ page }) => {
  await page.goto('/html-area')
  await expectClean(page)
  await page
    .getByRole('textbox', { name: 'Body' })
    .fill('<p onclick="x()">Hi <b>there<script>x()</script>')
  await page.getByRole('button', { name: 'Submit' }).click()
  await expect(page.getByLabel('Submitted data')).toContainText('"<p>Hi <b>there</b></p>"')
  await expect(page.getByRole('heading', { name: 'Salt & pepper' })).toBeVisible()
  await expectClean(page)
})
