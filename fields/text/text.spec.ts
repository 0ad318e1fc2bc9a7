import { expectData, press } from '../../e2e/support/forms.ts'
import { expect, expectClean, test } from '../../e2e/support/test.ts'

test('pasting over the limit keeps it all, and says by how much', async ({ page, scripts }) => {
  await page.goto('/textarea')
  const message = page.getByLabel('Message')
  await expect(message).toHaveAccessibleDescription(/Up to 200 characters/)
  await message.focus()
  await page.keyboard.insertText('x'.repeat(257))
  await expect(message).toHaveValue('x'.repeat(257))
  if (scripts) {
    await expect(page.locator('form [data-hf-announcer]')).toHaveText('57 characters too many')
  } else await press(page, 'Submit')
  await expect(page.locator('[data-hf-count]')).toHaveText('57 characters too many')
  await expectClean(page)
  await message.fill(` ${'x'.repeat(199)} `)
  if (scripts) await expect(page.locator('[data-hf-count]')).toHaveText('1 character left')
  await press(page, 'Submit')
  await expectData(page, { message: 'x'.repeat(199) })
})

test('one line is counted only near its limit', async ({ page, scripts }) => {
  test.skip(!scripts, 'The script counts')
  await page.goto('/text')
  await page.getByLabel('Display name').fill('Ada')
  await expect(page.locator('[data-hf-count]')).toBeEmpty()
  await page.getByLabel('Display name').fill('x'.repeat(35))
  await expect(page.locator('[data-hf-count]')).toHaveText('5 characters left')
})

test('size makes a control narrow', async ({ page }) => {
  await page.goto('/text')
  const widthOf = async (label) => (await page.getByLabel(label).boundingBox()).width
  expect(await widthOf('Voucher')).toBeLessThan((await widthOf('Handle')) / 2)
})

test('a password can be shown, and is hidden again to be sent', async ({ page, scripts }) => {
  await page.goto('/password')
  const input = page.getByLabel('New password')
  const show = page.getByRole('button', { name: 'Show New password' })
  await input.fill('correct horse')
  if (!scripts) return expect(show).toBeHidden()
  await page.keyboard.press('Tab')
  await page.keyboard.press('Enter')
  await expect(input).toHaveAttribute('type', 'text')
  await expect(page.locator('form [data-hf-announcer]')).toHaveText('Your password is visible')
  await expectClean(page)
  await page.getByRole('button', { name: 'Hide New password' }).click()
  await expect(input).toHaveAttribute('type', 'password')

  await show.click()
  await page.evaluate(() => document.addEventListener('submit', (event) => event.preventDefault()))
  await press(page, 'Submit')
  await expect(input).toHaveAttribute('type', 'password')
})
