// Back and reload, together with the fields that the script works.
import { goBack } from './support/back.ts'
import { choosers, combobox } from './support/chooser.ts'
import { expectData, press } from './support/forms.ts'
import { expect, idle, test } from './support/test.ts'

test.skip(({ scripts }) => !scripts, 'Only the script keeps a draft')

const { pick } = choosers(true)
const chips = (page) => page.getByRole('toolbar').getByRole('button')
const item = (page, n) => page.getByRole('group', { name: `Item ${n}`, exact: true })

const type = async (control, text) => {
  await control.fill(text)
  await control.blur()
}

for (const way of ['goBack', 'reload']) {
  const comeBack = async (page) => {
    await idle(page)
    if (way === 'reload') return page.reload()
    await page.goto('/fixtures/chain')
    const { wasCached, run } = await goBack(page)
    // Playwright finds the page again, and the draft must have outlasted its time in the cache.
    if (wasCached) await Promise.all([page.waitForEvent('load'), run('location.reload()')])
  }

  test(`choices, chips and a chooser's child outlast ${way}`, async ({ page }) => {
    await page.goto('/fixtures/chooser')
    await pick(page, 'City', 'Lima')
    await pick(page, 'Tags', 'Rust')
    await combobox(page, 'Tags').fill('Zig')
    await page.keyboard.press('Enter')
    await page.getByLabel('Airport').selectOption('Lima Airport')
    await expect(chips(page)).toHaveCount(2)
    await combobox(page, 'Base').fill('Trom')
    await comeBack(page)
    await expect(combobox(page, 'City')).toHaveValue('Lima')
    await expect(chips(page)).toHaveCount(2)
    await pick(page, 'Base', 'Oslo')
    await press(page, 'Submit')
    const tags = expect.arrayContaining(['Rust', 'Zig'])
    await expectData(page, { city: 'Lima', airport: 'Lima Airport', base: 'Oslo', tags })
  })

  test(`a chooser that was cleared stays so after ${way}`, async ({ page }) => {
    await page.goto('/fixtures/chooser')
    await type(combobox(page, 'City'), '')
    await comeBack(page)
    await expect(combobox(page, 'City')).toHaveValue('')
    await press(page, 'Submit')
    await expectData(page, { city: null })
  })

  test(`rows that were removed, added and brought back outlast ${way}`, async ({ page }) => {
    const cities = () => combobox(page, 'City').evaluateAll((all) => all.map(({ value }) => value))
    await page.goto('/fixtures/chooser/legs')
    await page.getByRole('button', { name: /^Remove.* 1$/ }).click()
    await page.getByRole('button', { name: /^Remove.* 2$/ }).click()
    await page.getByRole('button', { name: /^Undo.* 2 removed/ }).click()
    await page.getByRole('button', { name: /^Add/ }).click()
    await expect(combobox(page, 'City').nth(2)).toBeFocused()
    await page.keyboard.type('Trom')
    await page.keyboard.press('Enter')
    await expect.poll(cities).toEqual(['Limassol', 'Lima', 'Tromsø'])
    await comeBack(page)
    await expect.poll(cities).toEqual(['Limassol', 'Lima', 'Tromsø'])
    await page.getByRole('button', { name: /^Remove.* 1$/ }).click()
    await comeBack(page)
    await expect.poll(cities).toEqual(['Lima', 'Tromsø'])
    await press(page, 'Submit')
    await expectData(page, { legs: [{ city: 'Lima', nights: 2 }, { city: 'Tromsø' }] })
  })

  test(`an invoice keeps its prices, filled or typed, and its total after ${way}`, async ({
    page,
  }) => {
    const price = (n) => item(page, n).getByLabel('Price')
    await page.goto('/order')
    await page.getByLabel('Customer').fill('Example Ltd')
    await page.getByLabel('Street').fill('1 Example Road')
    await page.getByLabel('Country').selectOption({ label: 'Singapore' })
    await pick(item(page, 1), 'Product', 'Stapler')
    await expect(price(1)).toHaveValue('9.99')
    await type(item(page, 1).getByLabel('Quantity'), '3')
    await press(page, 'Add Item')
    await pick(item(page, 2), 'Product', 'Fineliner')
    await expect(price(2)).toHaveValue('1.80')
    await idle(page)
    await type(price(2), '2')
    await comeBack(page)
    await expect(page.getByLabel('Total')).toHaveText('€31.97')
    await expect(item(page, 1).getByLabel('Amount')).toHaveText('€29.97')

    // The filled price still follows its product, and the typed one does not.
    await pick(item(page, 1), 'Product', 'Desk lamp')
    await pick(item(page, 2), 'Product', 'Highlighter')
    await expect(page.getByLabel('Total')).toHaveText('€121.70')
    await press(page, 'Submit')
    await expectData(page, { items: [{ price: '39.90' }, { price: '2.00' }], total: '121.70' })
  })
}
