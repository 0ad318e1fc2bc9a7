// What was typed in a conditional field outlasts its being hidden.
import { expectData, press } from './support/forms.ts'
import { expect, expectClean, idle, test, update } from './support/test.ts'

const URL = '/fixtures/conditions'
const control = (page, label) => page.getByLabel(label, { exact: true })

const toggle = async (page, label) => {
  await control(page, label).click()
  await update(page)
}

const TYPED = { Brand: 'Acme', Land: 'Peru', Code: 'X1' }

const typeAndHide = async (page, path = '') => {
  await page.goto(URL + path)
  await toggle(page, 'Firm')
  await toggle(page, 'Abroad')
  for (const [label, text] of Object.entries(TYPED)) await control(page, label).fill(text)
  await control(page, 'Pin').fill('hunter2')
  await toggle(page, 'Firm')
  await expect(control(page, 'Brand')).toHaveCount(0)
}

const expectTyped = async (page) => {
  for (const [label, text] of Object.entries(TYPED)) {
    await expect(control(page, label)).toHaveValue(text)
  }
  await expect(control(page, 'Product')).toContainText('Acme tea')
}

for (const path of ['', '/htmx']) {
  test(`through a submit that fails, with no password and in no URL ${path}`, async ({ page }) => {
    await typeAndHide(page, path)
    await press(page, 'Submit')
    await expect(page.getByRole('link', { name: 'Fill in Name' })).toBeVisible()
    expect(await page.content()).not.toContain('hunter2')
    await expectClean(page)
    const urls = []
    page.on('request', (request) => urls.push(request.url()))
    await toggle(page, 'Firm')
    await expectTyped(page)
    expect(urls.join()).not.toMatch(/Peru|X1/)
    await control(page, 'Name').fill('Ann')
    await toggle(page, 'Firm')
    await press(page, 'Submit')
    await expectData(page, { brand: null, land: null, items: [] })
  })
}

test('inside a section that hides as well', async ({ page }) => {
  await typeAndHide(page)
  await toggle(page, 'Firm')
  await control(page, 'Pin').clear()
  await toggle(page, 'Abroad')
  await toggle(page, 'Firm')
  await toggle(page, 'Abroad')
  await toggle(page, 'Firm')
  await expectTyped(page)
})

test.describe('with scripts', () => {
  test.skip(({ scripts }) => !scripts, 'Only the script keeps a draft, or warns')

  test('through a reload', async ({ page }) => {
    await typeAndHide(page, '/htmx')
    await page.reload()
    await expect(control(page, 'Abroad')).toBeChecked()
    await expect(page.locator('[data-hf-when=held]')).toHaveCount(3)
    await idle(page)
    await toggle(page, 'Firm')
    await expectTyped(page)
  })

  test('showing and hiding a field is no unsaved change', async ({ page }) => {
    const warns = () =>
      page.evaluate(() => !dispatchEvent(new Event('beforeunload', { cancelable: true })))
    await page.goto(URL)
    await toggle(page, 'Firm')
    expect(await warns()).toBe(true)
    await toggle(page, 'Firm')
    expect(await warns()).toBe(false)
  })
})
