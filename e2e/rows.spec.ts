import { choose, expectData, press } from './forms.ts'
import { expect, expectClean, idle, test, update } from './support/test.ts'

const row = (page, n) => page.getByRole('group', { name: `Item ${n}`, exact: true })
const names = (page) => page.getByLabel('Name', { exact: true })
const typed = (page) => names(page).evaluateAll((inputs) => inputs.map(({ value }) => value))

const add = async (page) => {
  const before = await page.locator('[data-hf-row]').count()
  await press(page, 'Add Item')
  await expect(page.locator('[data-hf-row]')).toHaveCount(before + 1)
}

const three = async (page) => {
  await page.goto('/fixtures/rows')
  await add(page)
  await add(page)
  for (const [i, name] of ['one', 'two', 'three'].entries()) await names(page).nth(i).fill(name)
}

test('removing the middle row leaves the others as typed', async ({ page, scripts }) => {
  await three(page)
  await expect(page.getByRole('button', { name: 'Add Item' })).toBeDisabled()
  await expectClean(page)
  const last = await names(page).last().elementHandle()
  await press(page, 'Remove Item 2')
  await expect(names(page)).toHaveCount(2)
  expect(await typed(page)).toEqual(['one', 'three'])
  await expect(row(page, 2).getByLabel('Name')).toHaveValue('three')
  if (scripts) expect(await last.evaluate((input) => input.isConnected)).toBe(true)
  await press(page, 'Remove Item 1')
  await expect(page.getByRole('button', { name: 'Remove Item 1' })).toBeDisabled()
})

test('rows move, and are submitted in their new order', async ({ page, scripts }) => {
  await three(page)
  await press(page, 'Move up : Item 3')
  await expect(names(page).nth(1)).toHaveValue('three')
  if (scripts) await expect(page.getByRole('button', { name: /Move up.*Item 2/ })).toBeFocused()
  await press(page, 'Move down : Item 1')
  await expect(names(page).first()).toHaveValue('three')
  await press(page, 'Submit')
  await expectData(page, { items: [{ name: 'three' }, { name: 'one' }, { name: 'two' }] })
})

test('Enter submits, and a spare row is dropped', async ({ page }) => {
  await page.goto('/fixtures/rows')
  await add(page)
  await names(page).first().fill('one')
  await names(page).first().press('Enter')
  await expectData(page, { items: [{ name: 'one', gift: false }] })
})

test('a new row does not inherit the error of a removed one', async ({ page }) => {
  await page.goto('/fixtures/rows')
  await names(page).fill('one')
  await add(page)
  await names(page).last().fill('x')
  await press(page, 'Submit')
  await expect(page.getByRole('link', { name: /Item 2: Name must be/ })).toBeVisible()
  await press(page, 'Remove Item 2')
  await expect(names(page)).toHaveCount(1)
  await add(page)
  await expect(page.locator('[aria-invalid], [data-hf-error] *')).toHaveCount(0)
})

test('a parent outside refreshes every row, new ones too', async ({ page }) => {
  await page.goto('/fixtures/rows')
  await add(page)
  const shelves = page.getByLabel('Shelf').locator('option:last-child')
  await expect(shelves).toHaveText(['North shelf', 'North shelf'])
  await choose(page, 'Shop', 'South')
  await expect(shelves).toHaveText(['South shelf', 'South shelf'])
})

test('conditions and validation work within a new row', async ({ page, scripts }) => {
  await page.goto('/fixtures/rows')
  await add(page)
  await row(page, 2).getByLabel('Name').fill('x')
  await row(page, 2).getByLabel('Gift').check()
  await update(page)
  await expect(row(page, 2).getByLabel('Card')).toBeVisible()
  await expect(row(page, 1).getByLabel('Card')).toHaveCount(0)
  await expect(row(page, 2).getByText('at least 2 characters')).toHaveCount(scripts ? 1 : 0)
})

test('rows nest', async ({ page }) => {
  await page.goto('/rows')
  await press(page, 'Add Stage')
  const stage = page.getByRole('group', { name: 'Stage 2' })
  await stage.getByLabel('Title').fill('Glaze')
  await stage.getByRole('textbox', { name: 'Ingredient 1' }).fill('Egg')
  await press(stage, 'Add Ingredient')
  await stage.getByRole('textbox', { name: 'Ingredient 2' }).fill('Milk')
  await press(page, 'Submit')
  await expectData(page, {
    tags: ['bread'],
    stages: [
      { id: 7, title: 'Dough', ingredients: ['Flour', 'Water'] },
      { id: null, title: 'Glaze', ingredients: ['Egg', 'Milk'] },
    ],
  })
})

test('an order has two addresses, a chain in each row, and an attachment', async ({ page }) => {
  await page.goto('/order')
  await page
    .getByLabel('Attachment')
    .setInputFiles({ name: 'order.txt', mimeType: 'text/plain', buffer: Buffer.from('order') })
  await page.getByLabel('Deliver to another address').check()
  await update(page)
  for (const [name, country] of [
    ['Billing', 'Singapore'],
    ['Delivery', 'Japan'],
  ]) {
    const address = page.getByRole('group', { name })
    await address.getByLabel('Street').fill(`${name} Street`)
    await address.getByLabel('Country').selectOption({ label: country })
  }
  await add(page)
  for (const n of [1, 2]) await row(page, n).getByLabel('Category').selectOption({ index: n })
  await update(page)
  await page
    .getByRole('group', { name: 'Delivery' })
    .getByLabel('Region')
    .selectOption({ label: 'Hokkaido' })
  for (const n of [1, 2]) await row(page, n).getByLabel('Product').selectOption({ index: 1 })
  await idle(page)
  await press(page, 'Submit')
  await expectData(page, {
    billing: { country: 'SG', region: null },
    delivery: { country: 'JP' },
    items: [
      { category: 1, quantity: 1 },
      { category: 2, quantity: 1 },
    ],
    attachment: 'File: order.txt, 5 bytes',
  })
})
