import type { Page } from '@playwright/test'
import { expect, expectClean, idle, test, update } from './support/test.ts'

const names = (page: Page) => page.getByRole('rowheader')
const link = (page: Page, name: string) =>
  page.locator('.hf-widget').getByRole('link', { name, exact: true })
const menu = (page: Page, name: string) => page.getByRole('combobox', { name, exact: true })

test.describe('grid', () => {
  test('filters, sorts and pages, and the address shows the same again', async ({
    page,
    scripts,
  }) => {
    await page.goto('/grid?other=1')
    await menu(page, 'Country').selectOption('Germany')
    await update(page, 'Filter')
    await menu(page, 'Region').selectOption('Bavaria')
    await update(page, 'Filter')
    await expect(names(page).first()).toHaveText('Munich')

    await link(page, 'City').click()
    await expect(page.locator('[aria-sort=ascending]')).toHaveText('City')
    if (scripts) await expect(link(page, 'City')).toBeFocused()
    await link(page, 'Next').click()
    await expect(page.getByText(/^Rows 11 to 20 of/)).toBeVisible()
    await expectClean(page)

    const shown = await names(page).allInnerTexts()
    expect(new URL(page.url()).searchParams.getAll('other')).toEqual(['1'])
    await page.goBack()
    await expect(page.getByText(/^Rows 1 to 10 of/)).toBeVisible()
    await expect(menu(page, 'Region').locator(':checked')).toHaveText('Bavaria')
    await page.goForward()
    await expect(names(page)).toHaveText(shown)
    await page.reload()
    await expect(names(page)).toHaveText(shown)

    // Another country drops the region and the page, and keeps the sort.
    await menu(page, 'Country').selectOption('Iceland')
    await menu(page, 'Rows per page').selectOption('25')
    await update(page, 'Filter')
    await expect(names(page).first()).toHaveText('Akureyri')
    expect(new URL(page.url()).searchParams.getAll('cities.sort')).toEqual(['name'])
  })

  test('searches without disturbing the box, and clears', async ({ page, scripts }) => {
    await page.goto('/grid?cities.page=3')
    const box = page.getByRole('searchbox', { name: 'Search', exact: true })
    await box.pressSequentially('munich')
    await update(page, 'Filter')
    await expect(names(page)).toHaveText(['Munich'])
    if (scripts) await expect(box).toBeFocused()
    await box.fill('%')
    await box.press('Enter')
    await expect(page.getByText('No rows to show')).toBeVisible()
    await idle(page)
    await page.goBack()
    await expect(names(page)).toHaveText(['Munich'])
    await expect(box).toHaveValue('munich')
    await link(page, 'Clear filters').click()
    await expect(names(page)).toHaveCount(10)
    await expect(box).toHaveValue('')
  })

  test('posts the selected rows', async ({ page }) => {
    await page.goto('/grid?cities.country=DE')
    await link(page, 'Select all shown').click()
    await expect(page.getByRole('checkbox', { checked: true })).toHaveCount(10)
    await page.getByLabel('Select Berlin').uncheck()
    await page.getByRole('button', { name: 'Compare' }).click()
    const { button, rows } = JSON.parse(await page.locator('.submitted pre').innerText())
    expect([button, rows.length]).toEqual(['compare', 9])
    expect(rows).toContainEqual(expect.objectContaining({ name: 'Munich' }))
  })

  test('loads more, and moves the focus to the first new row', async ({ page }) => {
    await page.goto('/load-more')
    for (const count of [20, 30]) {
      await link(page, 'Load more').click()
      await expect(names(page)).toHaveCount(count)
      await expect(page.locator('tbody tr').nth(count - 10)).toBeFocused()
    }
    await expect(page.getByText(/^Rows 1 to 30 of/)).toBeVisible()
    await expectClean(page)
    const shown = await names(page).allInnerTexts()
    await page.reload()
    await expect(names(page)).toHaveText(shown)
  })
})

test.describe('record browser', () => {
  test('shows the default, then the chosen record', async ({ page }) => {
    await page.goto('/record-browser')
    const code = page.getByRole('definition').first()
    await expect(code).toHaveText('PT')
    await menu(page, 'Country').selectOption('Japan')
    await update(page, 'Show')
    await expect(code).toHaveText('JP')
    await page.reload()
    await expect(code).toHaveText('JP')
    await expectClean(page)
  })

  test('switches among 100 preloaded records with no request', async ({ page }) => {
    await page.goto('/fixtures/data')
    const requests: string[] = []
    page.on('request', (request) => requests.push(request.url()))
    await menu(page, 'Number').selectOption('42')
    await expect(page.locator('.hf-record dd:visible')).toHaveText(['42'])
    const shown = await menu(page, 'Number').evaluate((select: HTMLSelectElement) =>
      [...select.options].map((option) => {
        option.selected = true
        const cells = [...document.querySelectorAll('.hf-record dd')]
        return `${cells.filter((cell) => cell.checkVisibility()).map((cell) => cell.textContent)}`
      }),
    )
    expect(shown).toEqual(Array.from({ length: 100 }, (_, n) => `${n}`))
    expect(requests.filter((url) => !url.includes('favicon'))).toEqual([])
  })
})

test.describe('chained menu', () => {
  test('goes to the deepest choice, and remembers it', async ({ page }) => {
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
    await expect(page.getByText('Choose further to reach a page')).toBeVisible()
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
    await page.goto('/fixtures/data')
    const [opened] = await Promise.all([
      context.waitForEvent('page'),
      page.getByRole('button', { name: 'Go (opens a new window)' }).click(),
    ])
    await expect(opened).toHaveURL(/\/load-more$/)
    await context.close()
  })
})
