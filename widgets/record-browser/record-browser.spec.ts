import type { Page } from '@playwright/test'
import { expect, expectClean, test, update } from '../../e2e/support/test.ts'

const menu = (page: Page, name: string) => page.getByRole('combobox', { name, exact: true })

test.describe('record browser', () => {
  test('shows the default, then the chosen record @main', async ({ page }) => {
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
    await page.goto('/fixtures/sources')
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

test.describe('record browser in a form', () => {
  test('as a field, it shows the chosen record and submits its key', async ({ page }) => {
    await page.goto('/record-browser/shipment')
    await page.getByLabel('Reference').fill('A1')
    await page.getByRole('button', { name: 'Submit' }).click()
    await page.getByRole('link', { name: 'Make a choice for “Destination”' }).click()
    await menu(page, 'Destination').selectOption('Japan')
    await update(page)
    await expect(page.getByRole('definition').first()).toHaveText('JP')
    await expectClean(page)
    await page.getByRole('button', { name: 'Submit' }).click()
    await expect(page.getByRole('region', { name: 'Submitted data' })).toContainText(
      '"destination": "JP"',
    )
  })

  test('as a field, it searches a long menu', async ({ page }) => {
    await page.goto('/fixtures/record-forms/field')
    await page.getByRole('searchbox').fill('599')
    await update(page)
    await expect(page.getByRole('option')).toHaveText(['Choose…', 'Part 599'])
    await menu(page, 'Part').selectOption('Part 599')
    await update(page)
    await expect(page.getByRole('definition')).toHaveText('Bin 599')
    await page.getByRole('button', { name: 'Submit' }).click()
    await expect(page.getByText('{"part":599}')).toBeVisible()
  })

  test('as a widget, it leaves the form whole and keeps what was typed', async ({ page }) => {
    await page.goto('/fixtures/record-forms/widget')
    const urls: string[] = []
    page.on('request', (request) => urls.push(request.url()))
    await page.getByLabel('Note').fill('private')
    await menu(page, 'Part').selectOption('Part 12')
    await update(page, 'Show')
    await expect(page.getByRole('definition')).toHaveText('Bin 12')
    await page.getByRole('searchbox').fill('599')
    await page.getByRole('button', { name: 'Show' }).click()
    await expect(page.getByRole('definition')).toHaveText('Bin 599')
    await page.getByRole('button', { name: 'Save' }).click()
    await expect(page.getByText('{"part":"private"}')).toBeVisible()
    expect(urls.join()).not.toContain('private')
  })
})
