import { expect, expectClean, idle, test, update } from './support/test.ts'

const choose = async (page, label, option) => {
  await page.getByLabel(label).selectOption({ label: option })
  await update(page)
}

test('signs up through the chain, and opens the saved member for editing @main', async ({
  page,
}) => {
  await page.goto('/signup')
  await expectClean(page)
  await page.getByLabel('Handle').fill('Maple')
  await page.getByLabel('Email').fill('maple@example.com')
  await choose(page, 'Country', 'Japan')
  await choose(page, 'Region', 'Hokkaido')
  await page.getByLabel('City').selectOption({ label: 'Sapporo' })
  await page.getByRole('button', { name: 'Submit' }).click()
  await expect(page.getByText('maple: Sapporo, Hokkaido, Japan')).toBeVisible()

  const fragments = []
  page.on('request', (request) => request.url().includes('_form=') && fragments.push(request.url()))
  await page.getByRole('link', { name: 'Edit maple' }).click()
  await expect(page.getByLabel('City').locator('option:checked')).toHaveText('Sapporo')
  await idle(page)
  expect(fragments).toEqual([])
  await page.getByRole('button', { name: 'Submit' }).click()
  await expect(page.getByText('maple: Sapporo, Hokkaido, Japan')).toBeVisible()
})

test('a country without regions asks for none', async ({ page }) => {
  await page.goto('/signup')
  await page.getByLabel('Handle').fill('harbour')
  await page.getByLabel('Email').fill('harbour@example.com')
  await choose(page, 'Country', 'Singapore')
  await page.getByLabel('City').selectOption({ label: 'Singapore' })
  await page.getByLabel('Handle').press('Enter')
  await expect(page.getByText('harbour: Singapore, Singapore')).toBeVisible()
})

test('a failed submit keeps the input and leads to each error @main', async ({ page }) => {
  await page.goto('/signup')
  await page.getByLabel('Handle').fill('admin')
  await page.getByRole('button', { name: 'Submit' }).click()
  const summary = page.getByRole('alert').filter({ hasText: 'There is a problem' })
  await expect(summary).toBeFocused()
  await expect(summary.getByRole('link')).toHaveText([
    'That handle is taken',
    'Fill in Email',
    'Make a choice for “Country”',
  ])
  await expect(page.getByLabel('Handle')).toHaveValue('admin')
  await expect(page.getByLabel('Handle')).toHaveAttribute('aria-invalid', 'true')
  await expectClean(page)
  await summary.getByRole('link', { name: 'Fill in Email' }).click()
  await expect(page.getByLabel('Email')).toBeFocused()
})

test('a field is validated when it is left @main', async ({ page, scripts }) => {
  await page.goto('/signup')
  const handle = page.getByLabel('Handle')
  await handle.fill('admin')
  await handle.blur()
  await idle(page)
  await expect(page.locator('#signup').getByText('That handle is taken')).toHaveCount(
    scripts ? 1 : 0,
  )
  await expect(page.getByRole('button', { name: 'Update', exact: true })).toHaveCount(
    scripts ? 0 : 1,
  )
  if (!scripts) return
  await expect(handle).toHaveAttribute('aria-invalid', 'true')
  await expect(handle).toHaveAccessibleDescription(/That handle is taken/)
  await handle.fill('someone')
  await handle.blur()
  await idle(page)
  await expect(page.locator('#signup').getByText('That handle is taken')).toHaveCount(0)
  await expect(handle).not.toHaveAttribute('aria-invalid')
})
