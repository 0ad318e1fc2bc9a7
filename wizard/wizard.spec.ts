import { expectData, press } from '../e2e/support/forms.ts'
import { expect, expectClean, idle, test } from '../e2e/support/test.ts'

const expectStep = (page, title) => expect(page.locator('[aria-current=step]')).toHaveText(title)

const begin = async (page, buyer) => {
  await page.goto('/wizard')
  await page.getByLabel('Email').fill('buyer@example.com')
  await page.getByLabel(buyer).check()
  await page.getByLabel('Country').selectOption('JP')
  await press(page, 'Next')
}

test('a step is validated, skipped by its condition, and kept on Back @main', async ({ page }) => {
  await begin(page, 'Myself')
  await expectStep(page, 'Delivery')
  await press(page, 'Next')
  await expect(page.getByRole('link', { name: 'Make a choice for “Region”' })).toBeVisible()
  await expectClean(page)
  await page.getByRole('textbox', { name: 'Note 1' }).fill('Ring twice')
  await press(page, 'Back')
  await expect(page.getByLabel('Email')).toHaveValue('buyer@example.com')
  await page.getByLabel('Email').press('Enter')
  await expect(page.getByRole('textbox', { name: 'Note 1' })).toHaveValue('Ring twice')
})

test('everything is reviewed and submitted, a file from an early step too @main', async ({
  page,
  scripts,
}) => {
  await begin(page, 'A company')
  await expectStep(page, 'Your company')
  await page.getByLabel('Name', { exact: true }).fill('Example Ltd')
  await page
    .getByLabel('Logo')
    .setInputFiles({ name: 'logo.txt', mimeType: 'text/plain', buffer: Buffer.from('logo') })
  await press(page, 'Next')
  const verdict = scripts && page.waitForResponse(/_validate=region/)
  await page.getByLabel('Region', { exact: true }).selectOption({ label: 'Hokkaido' })
  if (verdict) expect(await (await verdict).text()).toBe('')
  await press(page, 'Next')
  await expectStep(page, 'Check your answers')
  await expect(page.getByRole('definition').filter({ hasText: 'Hokkaido' })).toBeVisible()
  await expectClean(page)
  await page.getByRole('button', { name: /Change.*Delivery/ }).click()
  await press(page, 'Next')
  await page.getByLabel('Password').fill('long enough password')
  await press(page, 'Submit')
  await expectData(page, {
    email: 'buyer@example.com',
    company: { name: 'Example Ltd', logo: 'File: logo.txt, 4 bytes' },
    notes: [],
  })
})

test('a step keeps its answers through a reload', async ({ page, scripts }) => {
  await begin(page, 'Myself')
  const note = page.getByRole('textbox', { name: 'Note 1' })
  await note.fill('Ring twice')
  await note.blur()
  await idle(page)
  await page.reload()
  await expectStep(page, 'Delivery')
  if (scripts) await expect(note).toHaveValue('Ring twice')
  await press(page, 'Back')
  await expect(page.getByLabel('Email')).toHaveValue('buyer@example.com')
})

test('a step that htmx brings takes the focus, unless it has errors', async ({ page, scripts }) => {
  await page.goto('/fixtures/wizard')
  await press(page, 'Next')
  await expect(page.locator('[data-hf-summary]')).toBeFocused()
  await expect(page).toHaveTitle(/^Error: Step 1 of 3/)
  await page.getByLabel('Name').fill('Ada')
  await press(page, 'Next')
  await expect(page).toHaveTitle(/^Step 2 of 3: Where/)
  if (scripts) await expect(page.getByRole('heading', { name: 'Where' })).toBeFocused()
})
