import type { Page } from '@playwright/test'
import { expect, idle, test, update } from './support/test.ts'

const expectPage = async (page: Page, name: string) => {
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(name)
  await idle(page)
}

/** With scripts on, the link must be boosted, or these tests would prove nothing. */
const follow = async (page: Page, name: string, scripts: boolean) => {
  const [request] = await Promise.all([
    page.waitForRequest(`**/host/${name}`),
    page.getByRole('link', { name: `To ${name}` }).click(),
  ])
  expect(request.isNavigationRequest()).toBe(!scripts)
  await expectPage(page, name)
}

const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click()

const choose = async (page: Page, country: string) => {
  await page.getByLabel('Country').selectOption(country)
  await update(page)
  await page.getByLabel('Region').selectOption(`${country}2`)
}

test.beforeEach(async ({ page }) => {
  await page.goto('/fixtures/host')
  await idle(page)
})

test('a form reached by a boosted link chains, validates, adds rows and submits @main', async ({
  page,
  scripts,
}) => {
  await follow(page, 'form', scripts)
  await expect(page.getByRole('button', { name: 'Update', exact: true })).toBeVisible({
    visible: !scripts,
  })
  await choose(page, 'B')
  await press(page, 'Add Note')
  await page.getByRole('textbox', { name: 'Note 2' }).fill('Ring twice')
  await page.getByLabel('Code').fill('x')
  await page.getByLabel('Code').blur()
  if (scripts) await expect(page.getByLabel('Code')).toHaveAccessibleDescription(/at least 3/)

  await press(page, 'Submit')
  await expect(page.getByRole('link', { name: /at least 3/ })).toBeVisible()
  await page.getByLabel('Code').fill('xyz')
  await press(page, 'Submit')
  await expect(page.locator('output')).toHaveText(
    JSON.stringify({ country: 'B', region: 'B2', code: 'xyz', notes: ['Ring twice'] }),
  )
})

test('after a boosted link and Back, the form is as it was left, and works', async ({
  page,
  scripts,
}) => {
  test.skip(!scripts, 'Only htmx restores a page by itself')
  await follow(page, 'form', scripts)
  await choose(page, 'B')
  await page.getByLabel('Code').fill('xyz')
  await press(page, 'Add Note')
  await page.getByRole('textbox', { name: 'Note 2' }).fill('Ring twice')
  await idle(page)
  await follow(page, 'done', scripts)
  await page.goBack()
  await expectPage(page, 'form')
  await expect(page.getByRole('textbox', { name: 'Note 2' })).toHaveValue('Ring twice')
  await expect(page.getByLabel('Region')).toHaveValue('B2')

  await page.getByLabel('Code').fill('abc')
  await page.goBack()
  await expect(page.getByLabel('Code')).toHaveCount(0)
  await page.goForward()
  await expect(page.getByLabel('Code')).toHaveValue('abc')

  await choose(page, 'A')
  await press(page, 'Submit')
  await expect(page.locator('output')).toHaveText(
    JSON.stringify({ country: 'A', region: 'A2', code: 'abc', notes: ['Ring twice'] }),
  )
})

test('a boosted link to a form that was left opens it blank', async ({ page, scripts }) => {
  await follow(page, 'form', scripts)
  await page.getByLabel('Code').fill('xyz')
  await page.getByLabel('Code').blur()
  await idle(page)
  await follow(page, 'done', scripts)
  await follow(page, 'form', scripts)
  await expect(page.getByLabel('Code')).toHaveValue('')
})

test('a wizard reached by a boosted link runs to its end', async ({ page, scripts }) => {
  await follow(page, 'wizard', scripts)
  await choose(page, 'A')
  await press(page, 'Next')
  await page.getByLabel('Code').fill('xyz')
  await press(page, 'Next')
  await press(page, 'Submit')
  await expect(page.locator('output')).toContainText('"region":"A2","code":"xyz"')
})

test('widgets keep their state through a boosted link and Back', async ({ page, scripts }) => {
  await follow(page, 'widgets', scripts)
  await page.getByRole('link', { name: 'Two' }).click()
  await expect(page.getByText('Second')).toBeVisible()
  await expect(page).toHaveURL(/tab=two/)
  await follow(page, 'done', scripts)
  await page.goBack()
  await expectPage(page, 'widgets')
  await expect(page.getByText('Second')).toBeVisible()
  await page.getByRole('link', { name: 'One', exact: true }).click()
  await expect(page.getByText('First')).toBeVisible()
})

// A boosted request could not follow a redirect to another site, nor show a refusal.
for (const button of ['Go', 'Keep']) {
  test(`a widget's ${button} button is not boosted`, async ({ page, scripts }) => {
    await follow(page, 'widgets', scripts)
    await page.getByRole('checkbox', { name: /y/ }).check()
    const [request] = await Promise.all([page.waitForRequest(/host\/widgets/), press(page, button)])
    expect(request.isNavigationRequest()).toBe(true)
    await expectPage(page, 'done')
  })
}
