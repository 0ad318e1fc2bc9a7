import { expect, expectClean, test, update } from '../../e2e/support/test.ts'

const press = (page) => page.locator('main .hf-primary-button').click()

const submit = async (page) => {
  await press(page)
  return JSON.parse(
    await page.getByRole('region', { name: 'Submitted data' }).locator('pre').innerText(),
  )
}

const birthMenus = (page) => {
  const group = page.getByRole('group', { name: 'Date of birth' })
  const choose = async (unit, label) => {
    await group.getByLabel(unit).selectOption({ label })
    await update(page)
  }
  return { group, choose, day: group.getByLabel('Day') }
}

test.describe('in Los Angeles', () => {
  test.use({ timezoneId: 'America/Los_Angeles' })

  test('native controls give wall-clock values', async ({ page }) => {
    await page.goto('/date')
    await page.getByLabel('Arrival').fill('2026-05-10')
    await page.getByRole('textbox', { name: 'Issued' }).fill('3 apr 2024')
    expect(await submit(page)).toEqual({ arrival: '2026-05-10', issued: '2024-04-03' })
    await page.goto('/date-time')
    expect(await submit(page)).toEqual({ starts: '2026-11-01T01:30' })
    await page.goto('/time')
    await page.getByLabel('Appointment').fill('09:00')
    expect(await submit(page)).toEqual({ appointment: '09:00', finish: '13:05:09' })
  })
})

test('29, February, then 2024 gives the leap day, with no error on the way @main', async ({
  page,
}) => {
  await page.goto('/date-select')
  const { group, choose, day } = birthMenus(page)
  await choose('Day', '29')
  await expect(group).not.toContainText('Error')
  await choose('Month', 'February')
  await expect(day.locator('option').last()).toHaveText('29')
  await choose('Year', '2024')
  await expectClean(page)
  expect(await submit(page)).toMatchObject({ born: '2024-02-29', expires: null })
})

test('a day that the month lacks is cleared, and then asked for', async ({ page }) => {
  await page.goto('/date-select')
  const { group, choose, day } = birthMenus(page)
  await choose('Day', '29')
  await choose('Month', 'February')
  await choose('Year', '2023')
  await expect(day).toHaveValue('')
  await expect(day.locator('option').last()).toHaveText('28')
  await press(page)
  await expect(group).toHaveAccessibleDescription(
    /Date of birth is incomplete. Choose from each menu/,
  )
  await expect(group.getByLabel('Year')).toHaveValue('2023')
  await page
    .getByRole('link', { name: 'Date of birth is incomplete. Choose from each menu' })
    .click()
  await choose('Day', '28')
  expect(await submit(page)).toMatchObject({ born: '2023-02-28' })
})

test('date menus work in a form written by hand', async ({ page }) => {
  await page.goto('/date-menus')
  await expectClean(page)
  await page.getByRole('group', { name: 'From' }).getByLabel('Month').selectOption('March')
  expect(await submit(page)).toMatchObject({
    'from.month': ['3'],
    'until.year': ['2005'],
    days: ['7', '6'],
  })
})

test('a typed date opens a calendar at its day, and takes the pick in its format', async ({
  page,
  scripts,
}) => {
  await page.goto('/date')
  const text = page.getByRole('textbox', { name: 'Issued' })
  const button = page.getByRole('button', { name: 'Open a calendar for “Issued”' })
  await expect(button).toBeVisible({ visible: scripts })
  if (!scripts) return
  await text.fill('26/2/2024')
  await page.keyboard.press('Tab')
  await expect(button).toBeFocused()
  await page.keyboard.press('Enter')
  const picker = page.locator('[data-hf-calendar] [type=date]')
  await expect(picker).toHaveValue('2024-02-26')
  // The calendar itself is the browser's, and outside the page.
  await picker.fill('2024-03-05')
  await expect(text).toHaveValue('05/03/2024')
})
