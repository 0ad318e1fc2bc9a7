import { expect, expectClean, idle, test } from './support/test.ts'

const THEMES = ['standard', 'bootstrap', 'daisyui', 'unstyled']

const submit = (page) => page.getByRole('button', { name: 'Submit' }).click()

for (const theme of THEMES) {
  for (const [layout, query] of [
    ['stacked', ''],
    ['beside', '?dark'],
  ]) {
    test(`${theme}, ${layout}${query}: laid out and clean when failed`, async ({ page }) => {
      await page.goto(`/themes/${theme}/${layout}${query}`)
      const label = await page.locator('label', { hasText: 'Street' }).boundingBox()
      const input = await page.getByLabel('Street').boundingBox()
      if (layout === 'beside') expect(label.x + label.width).toBeLessThanOrEqual(input.x)
      else expect(label.y + label.height).toBeLessThanOrEqual(input.y + 1)

      const voucher = { name: 'v.pdf', mimeType: 'application/pdf', buffer: Buffer.from('%PDF-') }
      await page.getByLabel('Voucher').setInputFiles(voucher)
      await submit(page)
      await expect(page.getByLabel('Keep v.pdf')).toBeChecked()
      await expectClean(page)
      await page.setViewportSize({ width: 360, height: 700 })
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360)
    })
  }
}

for (const theme of ['bootstrap', 'daisyui']) {
  test(`${theme}: the invalid look comes and goes with the error`, async ({ page, scripts }) => {
    await page.goto(`/themes/${theme}/stacked`)
    const email = page.getByLabel('Email')
    const calm = await email.evaluate((input) => getComputedStyle(input).borderTopColor)
    const enter = async (text) => {
      await email.fill(text)
      await (scripts ? email.blur() : submit(page))
      await idle(page)
    }
    await enter('nobody')
    await expect(email).toHaveAttribute('aria-invalid', 'true')
    // Red: Bootstrap's danger, and daisyUI's error.
    await expect(email).toHaveCSS('border-top-color', /rgb\(220, 53, 69\)|oklch\(0\.71 0\.194/)
    await enter('tickets@example.com')
    await expect(email).toHaveCSS('border-top-color', calm)
  })
}

test('the gallery previews each theme in a frame', async ({ page }) => {
  await page.goto('/themes')
  await page.getByRole('link', { name: 'daisyui', exact: true }).click()
  await expect(page.frameLocator('iframe').getByLabel('Email')).toHaveClass('input')
  await expectClean(page)
})
