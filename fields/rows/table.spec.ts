import { press } from '../../e2e/support/forms.ts'
import { expect, expectClean, test } from '../../e2e/support/test.ts'

/** For the headings and then each row, the box of each cell. */
const cellsOf = (page, list) =>
  page.locator(`#table-${list} > :is([data-hf-headings], [data-hf-row])`).evaluateAll((lines) =>
    lines.map((line) =>
      [...line.querySelectorAll('[data-hf-cell]')].map((cell) => {
        const { left, top, width } = cell.getBoundingClientRect()
        return { left: Math.round(left), top: Math.round(top), width: Math.round(width) }
      }),
    ),
  )

test('every kind lines up under its heading, in new rows and with errors', async ({ page }) => {
  await page.setViewportSize({ width: 1400, height: 900 })
  await page.goto('/fixtures/table')
  await page.getByLabel('Quantity').first().fill('many')
  await press(page, 'Submit')
  await expect(page.getByLabel('Quantity').first()).toHaveAttribute('aria-invalid', 'true')
  await expectClean(page)
  await press(page, 'Add Item')
  await expect(page.getByLabel('Quantity')).toHaveCount(4)
  for (const list of ['items', 'deliveries']) {
    const [headings, ...rows] = await cellsOf(page, list)
    for (const row of rows) {
      expect(row).toEqual(headings.map((heading) => ({ ...heading, top: row[0].top })))
    }
  }
  const [[code, name, quantity]] = await cellsOf(page, 'items')
  expect(name.width / code.width).toBeCloseTo(2, 1)
  expect(quantity.width).toBeLessThan(100)
})

test('dates and controls with buttons get the room that they need', async ({ page }) => {
  await page.setViewportSize({ width: 1020, height: 900 })
  await page.goto('/fixtures/table/wide')
  for (const headings of await page.locator('[data-hf-headings]').all())
    await expect(headings).toBeVisible()
  for (const label of ['Day', 'Start']) {
    const [given, needed] = await page.getByLabel(label).evaluate((input) => {
      const given = input.clientWidth
      input.style.inlineSize = 'max-content'
      return [given, input.clientWidth]
    })
    expect(given).toBeGreaterThanOrEqual(needed)
  }
  for (const control of [page.getByRole('textbox', { name: 'Pin' }), page.getByRole('slider')])
    expect((await control.boundingBox())?.width).toBeGreaterThan(80)
})

test('where columns need more than there is, none vanishes or overflows', async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 900 })
  await page.goto('/fixtures/table/crowded')
  const [headings, row] = await cellsOf(page, 'crowded')
  expect(row.map(({ left }) => left)).toEqual(headings.map(({ left }) => left))
  expect(row.at(-1).width).toBeGreaterThan(40)
  expect(await page.locator('html').evaluate((html) => html.scrollWidth)).toBe(1280)
})

test('on a phone the rows are cards with labels, and nothing overflows', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 800 })
  await page.goto('/fixtures/table')
  await expect(page.locator('[data-hf-headings]').first()).toBeHidden()
  const label = await page.locator('label', { hasText: 'Quantity' }).first().boundingBox()
  expect(label?.width).toBeGreaterThan(50)
  expect(await page.locator('html').evaluate((html) => html.scrollWidth)).toBe(360)
})
