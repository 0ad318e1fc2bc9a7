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

test('a form reached by a boosted link chains, validates, adds rows and submits', async ({
  page,
  scripts,
}) => {
  await follow(page, 'form', scripts)
  await expect(page.getByRole('button', { name: 'Update' })).toBeVisible({ visible: !scripts })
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

test('after a boosted link and Back, parent and child agree and the form works', async ({
  page,
  scripts,
}) => {
  test.skip(!scripts, 'Only htmx restores a page by itself')
  await follow(page, 'form', scripts)
  await choose(page, 'B')
  await page.getByLabel('Code').fill('x')
  await page.getByLabel('Code').blur()
  await idle(page)
  await follow(page, 'done', scripts)
  await page.goBack()
  await expectPage(page, 'form')

  const country = await page.getByLabel('Country').inputValue()
  await expect(page.getByLabel('Region').locator('option')).toHaveText([
    'Choose…',
    ...(country ? [`${country}1`, `${country}2`] : []),
  ])
  const typed = await page.getByLabel('Code').inputValue()
  await expect(page.getByText(/at least 3/)).toHaveCount(typed ? 1 : 0)

  await choose(page, 'A')
  await page.getByLabel('Code').fill('xyz')
  await press(page, 'Submit')
  await expect(page.locator('output')).toContainText('"region":"A2"')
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
