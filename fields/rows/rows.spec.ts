import { choose, expectData, hold, press } from '../../e2e/support/forms.ts'
import { expect, expectClean, idle, test, update } from '../../e2e/support/test.ts'

const row = (page, n) => page.getByRole('group', { name: `Item ${n}`, exact: true })
const names = (page) => page.getByLabel('Name', { exact: true })
const typed = (page) => names(page).evaluateAll((inputs) => inputs.map(({ value }) => value))

const said = (page) => page.locator('[data-hf-announcer]')
const button = (page, name) => page.getByRole('button', { name, exact: true })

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

test('removing the middle row leaves the others as typed @main', async ({ page, scripts }) => {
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

test('the summary follows a row to its new number', async ({ page, scripts }) => {
  test.skip(!scripts, 'With scripts off a removal draws the form without its errors')
  await page.goto('/fixtures/chooser/legs')
  await page.getByLabel('Nights').nth(1).fill('many')
  await press(page, 'Submit')
  const line = page.locator('[data-hf-summary]').getByRole('link')
  await expect(line).toHaveText(/^Row 2: Nights/)
  await press(page, 'Remove Row 1')
  await expect(line).toHaveText(/^Row 1: Nights/)
})

test('rows move, and are submitted in their new order @main', async ({ page, scripts }) => {
  await three(page)
  await press(page, 'Move up : Item 3')
  await expect(names(page).nth(1)).toHaveValue('three')
  await expect(page.getByRole('button', { name: /Move up.*Item 2/ })).toBeFocused()
  if (scripts) await expect(said(page)).toHaveText('Item moved to position 2')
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
  await page.goto('/fixtures/order')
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

test('Add puts the focus in the new row, the last one allowed too', async ({ page, scripts }) => {
  await page.goto('/fixtures/rows')
  for (const n of [2, 3]) {
    await button(page, 'Add Item').press('Enter')
    await expect(row(page, n).getByLabel('Name')).toBeFocused()
    if (scripts) await expect(said(page)).toHaveText(`Item ${n} added`)
  }
})

test('what is typed before the new row comes goes into it', async ({ page, scripts }) => {
  test.skip(!scripts, 'The page is replaced')
  await page.goto('/fixtures/rows')
  const release = await hold(page, /_row=/)
  await button(page, 'Add Item').press('Space')
  await page.keyboard.type('green t')
  await page.keyboard.press('Enter')
  release()
  await expect(row(page, 2).getByLabel('Name')).toBeFocused()
  await page.keyboard.type('ea')
  await idle(page)
  expect(await typed(page)).toEqual(['', 'green tea'])
})

test('Remove focuses the neighbour, and can be undone', async ({ page, scripts }) => {
  await three(page)
  await button(page, 'Remove Item 1').press('Enter')
  await expect(names(page)).toHaveCount(2)
  await expect(button(page, 'Remove Item 1')).toBeFocused()
  if (scripts) await expect(said(page)).toHaveText('Item 1 removed')
  else await expect(button(page, 'Remove Item 1')).toHaveAccessibleDescription('Item 1 removed')
  await expectClean(page)

  await button(page, 'Remove Item 2').press('Enter')
  await expect(names(page)).toHaveCount(1)
  await expect(names(page)).toBeFocused()
  await choose(page, 'Shop', 'South')
  await page.getByRole('button', { name: /Undo.*Item 1 removed/ }).press('Enter')
  await expect(names(page)).toHaveCount(2)
  await expect(names(page).first()).toBeFocused()
  const shelf = row(page, 1).getByLabel('Shelf').locator('option:last-child')
  await expect(shelf).toHaveText('South shelf')
  await choose(page, 'Shop', 'North')
  await expect(shelf).toHaveText('North shelf')
  await press(page, 'Submit')
  await expectData(page, { items: [{ name: 'one' }, { name: 'two' }] })
})

test('a double click on Remove takes one row', async ({ page, scripts }) => {
  await page.goto('/fixtures/table')
  await button(page, 'Remove Item 1').dblclick()
  await expect(page.locator('[data-hf-removed]')).toHaveCount(1)
  expect(await typed(page)).toEqual(['Jam', 'Honey'])
  if (scripts) expect(await page.evaluate(() => scrollY)).toBe(0)
})

test('each change to the rows is a change of the list', async ({ page, scripts }) => {
  test.skip(!scripts, 'Only a script listens')
  await page.goto('/fixtures/rows')
  const seen = await page.locator('[data-hf-rows]').evaluateHandle((list) => {
    const counts = []
    list.addEventListener('change', ({ target }) => {
      if (target === list) counts.push(list.querySelectorAll('[data-hf-row]').length)
    })
    return counts
  })
  await add(page)
  await press(page, 'Move up : Item 2')
  await press(page, 'Remove Item 1')
  await press(page, /Undo/)
  expect(await seen.jsonValue()).toEqual([2, 2, 1, 2])
})
