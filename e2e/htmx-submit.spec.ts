import { expectData, press } from './support/forms.ts'
import { expect, test } from './support/test.ts'

test('in a dialog, errors show in place and a redirect is followed @main', async ({
  page,
  scripts,
}) => {
  await page.goto('/dialog')
  await press(page, 'Open the dialog')
  const dialog = page.getByRole('dialog')
  await dialog.getByLabel('Note').fill('Welcome')
  await press(dialog, 'Send')
  await expect(dialog.getByRole('alert').first()).toBeFocused()
  await expect(dialog.getByLabel('Note')).toHaveValue('Welcome')
  await expect(page.locator('dialog:modal')).toHaveCount(scripts ? 1 : 0)
  await dialog.getByLabel('Email').fill('guest@example.com')
  await press(dialog, 'Send')
  await expect(page).toHaveURL(/sent=guest/)
  await expectData(page, { email: 'guest@example.com' })
})

test('a file and a password outlast an error, and a double click sends once', async ({
  page,
  scripts,
}) => {
  await page.goto('/fixtures/rows/inline')
  await page.getByLabel('Secret').fill('hunter2')
  await page
    .getByLabel('Scan')
    .setInputFiles({ name: 'scan.txt', mimeType: 'text/plain', buffer: Buffer.from('scan') })
  await press(page, 'Submit')
  await expect(page.getByText('There is a problem')).toBeVisible()
  await page.getByLabel('Email').fill('a@example.com')
  await page.getByRole('button', { name: 'Submit' }).click({ clickCount: scripts ? 2 : 1 })
  await expect(
    page.getByText(`Sent 1 with ${scripts ? 'hunter2' : null} and scan.txt`),
  ).toBeVisible()
})
