import type { Page } from '@playwright/test'
import { expect, expectClean, idle, test, update } from '../../e2e/support/test.ts'

const names = (page: Page) => page.getByRole('rowheader')

const link = (page: Page, name: string) =>
  page.locator('.hf-widget').getByRole('link', { name, exact: true })

const menu = (page: Page, name: string) => page.getByRole('combobox', { name, exact: true })

test.describe('grid', () => {
  test('filters, sorts and pages, and the address shows the same again @main', async ({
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

  test('finds each word, whatever its accents', async ({ page }) => {
    await page.goto('/grid?cities.q=paulo+sao')
    await expect(names(page).first()).toHaveText('São Paulo')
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

  test('keeps and counts ticks through paging, sorting and searching', async ({
    page,
    scripts,
  }) => {
    const count = (ticks: number) => expect(page.getByText(`Selected: ${ticks}`)).toBeVisible()
    const follow = (name: string) => link(page, name).click()
    await page.goto('/grid?cities.country=DE&other=1')
    await page.getByLabel('Select Berlin').check()
    await page.getByLabel('Select Hamburg', { exact: true }).check()
    if (scripts) await count(2)
    else await expect(page.locator('.hf-grid-tally')).toBeVisible()
    await follow('Next')
    await expect(page.getByText(/^Rows 11 to 20 of/)).toBeVisible()
    await count(2)
    await expectClean(page)
    await follow('City')
    await expect(names(page).first()).toHaveText('Aachen')
    await page.getByLabel('Select Aachen').check()
    await page.getByRole('searchbox').fill('hamburg')
    await page.getByRole('searchbox').press('Enter')
    await expect(names(page).first()).toHaveText('Hamburg')
    await idle(page)
    await count(3)
    await page.getByLabel('Select Hamburg', { exact: true }).uncheck()
    expect(new URL(page.url()).searchParams.getAll('other')).toEqual(['1'])
    await page.getByRole('button', { name: 'Compare' }).click()
    const { rows } = JSON.parse(await page.locator('.submitted pre').innerText())
    expect(rows.map(({ name }) => name).sort()).toEqual(['Aachen', 'Berlin'])
  })

  test('is readable at 360 px, and marks the current page in forced colours', async ({ page }) => {
    await page.setViewportSize({ width: 360, height: 700 })
    await page.emulateMedia({ forcedColors: 'active' })
    await page.goto('/grid')
    await expect(page.locator('td.hf-numeric').first()).toHaveCSS('white-space', 'nowrap')
    await expect(link(page, '1')).toHaveCSS('border-top-width', '2px')
    await expect(link(page, '2')).toHaveCSS('border-top-width', '0px')
    await link(page, 'Download CSV').focus()
    await page.keyboard.press('Tab')
    await expect(page.getByRole('region', { name: 'Cities', exact: true })).toBeFocused()
    expect((await page.locator('html').boundingBox())?.width).toBe(360)
    await page.emulateMedia({ forcedColors: null })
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
