import type { Page } from '@playwright/test'
import { expect, expectClean, test, update } from '../../e2e/support/test.ts'

const menu = (page: Page, name: string) => page.getByRole('combobox', { name, exact: true })

test.describe('chained menu', () => {
  test('goes to the deepest choice, and remembers it @main', async ({ page }) => {
    await page.goto('/chained-menu')
    for (const [level, choice] of [
      ['Section', 'Cities'],
      ['Page', 'Germany'],
      ['Part', 'Bavaria'],
    ] as const) {
      await menu(page, level).selectOption(choice)
      await update(page)
    }
    await expectClean(page)
    await page.getByRole('button', { name: 'Go' }).click()
    await expect(page).toHaveURL(/\/grid\?cities.country=DE&cities.region=\d+$/)

    await page.goto('/chained-menu')
    await expect(menu(page, 'Part').locator(':checked')).toHaveText('Bavaria')
    await menu(page, 'Section').selectOption('Examples')
    await update(page)
    await expect(menu(page, 'Page').locator(':checked')).toHaveText('Chooser')
    await expect(menu(page, 'Part')).toBeDisabled()
  })

  test('says so when the choice leads nowhere', async ({ page }) => {
    await page.goto('/chained-menu')
    await page.getByRole('button', { name: 'Go' }).click()
    await expect(page.getByText('Make a choice in the next menu to go to a page')).toBeVisible()
  })

  test('opens a new window, with a selection shared by another page', async ({
    browser,
    baseURL,
    scripts,
  }) => {
    // A context of its own, since the shared one cannot follow a new window's first response.
    const context = await browser.newContext({ baseURL, javaScriptEnabled: scripts })
    const page = await context.newPage()
    await page.goto('/chained-menu?jump.1=Cities')
    await page.goto('/fixtures/sources')
    const [opened] = await Promise.all([
      context.waitForEvent('page'),
      page.getByRole('button', { name: 'Go (opens a new window)' }).click(),
    ])
    await expect(opened).toHaveURL(/\/load-more$/)
    await context.close()
  })
})
