import type { Page } from '@playwright/test'
import { expect, expectClean, idle, test, update } from './support/test.ts'

const chooser = (page: Page, name: string) => page.getByRole('group', { name, exact: true })

const search = async (page: Page, name: string, text: string) => {
  await chooser(page, name).getByRole('searchbox').fill(text)
  await update(chooser(page, name), 'Search')
}

const submitted = async (page: Page) => {
  await page.getByRole('button', { name: 'Submit' }).click()
  return JSON.parse(await page.locator('.submitted pre').innerText())
}

const MUNICH = 2867714
const BERLIN = 2950159
const PARIS = 2988507

test.beforeEach(async ({ page, allowErrors }) => {
  // htmx 2 logs each request that a later one replaces.
  allowErrors(/^htmx:(sendAbort|afterRequest)/)
  await page.goto('/chooser')
})

test('picks one and many, across searches', async ({ page }) => {
  await search(page, 'Start', 'muni')
  await page.getByLabel('Munich, Bavaria').check()
  await search(page, 'Stops', 'Berlin')
  await chooser(page, 'Stops')
    .getByLabel(/^Berlin, .*Berlin/)
    .check()
  await search(page, 'Stops', 'paris')
  await chooser(page, 'Stops').getByLabel('Paris, Île-de-France').check()
  await expectClean(page)
  const data = await submitted(page)
  expect(data).toMatchObject({ country: null, start: MUNICH })
  expect(data.stops.toSorted()).toEqual([BERLIN, PARIS])
})

test('works by keyboard alone', async ({ page, scripts }) => {
  const box = chooser(page, 'Start').getByRole('searchbox')
  await box.focus()
  await page.keyboard.type('Munich')
  if (!scripts) {
    await page.keyboard.press('Tab')
    await page.keyboard.press('Enter')
  }
  await expect(page.locator('[aria-live=polite]').getByText('1 match')).toBeVisible()
  await expect(box).toBeFocused()
  await page.keyboard.press('Tab')
  if (!scripts) await page.keyboard.press('Tab')
  await idle(page)
  await page.keyboard.press('Space')
  expect((await submitted(page)).start).toBe(MUNICH)
})

test('as a parent, narrows its children and clears what no longer fits', async ({ page }) => {
  await search(page, 'Start', 'Paris')
  await page.getByLabel('Paris, Île-de-France').check()
  await search(page, 'Country', 'united states')
  await page.getByLabel('United States').check()
  await update(chooser(page, 'Country'), 'Search')
  await expect(page.getByLabel('Paris, Texas')).toBeVisible()
  await expect(page.getByLabel('Paris, Île-de-France')).toHaveCount(0)

  await page.getByLabel('None').check()
  await update(chooser(page, 'Country'), 'Search')
  await page.getByLabel('Paris, Île-de-France').check()
  expect(await submitted(page)).toEqual({ country: null, start: PARIS, stops: [] })
})

test('Enter in the search box shows the matches and saves nothing', async ({ page }) => {
  await search(page, 'Start', 'Munich')
  await page.getByLabel('Munich, Bavaria').check()
  const box = chooser(page, 'Stops').getByRole('searchbox')
  await box.fill('Berlin')
  await box.press('Enter')
  await expect(chooser(page, 'Stops')).toContainText('Choose from the matches for Stops')
  await expect(chooser(page, 'Stops').getByRole('checkbox').first()).toBeVisible()
  await expect(page.getByLabel('Munich, Bavaria')).toBeChecked()
  await expectClean(page)
})

test('takes % as text, and says when there is nothing or more', async ({ page }) => {
  await search(page, 'Start', '%')
  await expect(chooser(page, 'Start')).toContainText('Nothing matches “%”')
  await search(page, 'Start', 'san')
  await expect(chooser(page, 'Start')).toContainText('Showing the first 10')
  await expect(chooser(page, 'Start').getByRole('radio')).toHaveCount(10)
})

test('the matches are for the last text, however late an earlier reply', async ({
  page,
  scripts,
}) => {
  test.skip(!scripts, 'Only htmx sends requests that overlap')
  await page.route(
    /_search=Par(&|$)/,
    (route) => void setTimeout(() => route.continue().catch(() => {}), 900),
  )
  const box = chooser(page, 'Start').getByRole('searchbox')
  await Promise.all([page.waitForRequest(/_search=Par(&|$)/), box.fill('Par')])
  await box.fill('Munich')
  await page.waitForTimeout(1200)
  await expect(chooser(page, 'Start').getByRole('radio')).toHaveCount(1)
  await expect(box).toHaveValue('Munich')
})

test('menus from SQL form a chain', async ({ page }) => {
  await page.goto('/sql-menus')
  await expect(page.getByRole('option', { name: 'Singapore' })).toHaveCount(0)
  await page.getByLabel('Country').selectOption('Germany')
  await update(page)
  await page.getByLabel('Region').selectOption('Bavaria')
  await update(page)
  await page.getByLabel('City').selectOption({ index: 1 })
  expect(await submitted(page)).toMatchObject({ country: 'DE', city: MUNICH })
})
