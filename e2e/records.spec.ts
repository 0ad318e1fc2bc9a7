import type { Page } from '@playwright/test'
import { choosers } from './support/chooser.ts'
import { expect, expectClean, test } from './support/test.ts'

const item = (page: Page, n: number) => page.getByRole('group', { name: `Item ${n}`, exact: true })
const submit = (page: Page) => page.getByRole('button', { name: 'Submit' }).click()

const fillItem = async (
  page: Page,
  scripts: boolean,
  n: number,
  product: string,
  quantity: string,
) => {
  await choosers(scripts).pick(item(page, n), 'Product', product)
  await item(page, n).getByLabel('Quantity').fill(quantity)
}

/** Saves an order of two items under a new reference, and opens it again. */
const create = async (page: Page, scripts: boolean) => {
  const reference = crypto.randomUUID()
  await page.goto('/saved-orders/new')
  await page.getByLabel('Reference').fill(reference)
  await fillItem(page, scripts, 1, 'Stapler', '2')
  await page.getByRole('button', { name: 'Add Item' }).click()
  await fillItem(page, scripts, 2, 'Desk lamp', '1')
  await submit(page)
  await page.getByRole('link', { name: reference }).click()
  await expect(page.getByLabel('Reference')).toHaveValue(reference)
  return reference
}

test('saves an order, then changes its rows @main', async ({ page, scripts }) => {
  const reference = await create(page, scripts)
  await choosers(scripts).expectChoice(item(page, 1), 'Product', 'Stapler')
  await expectClean(page)
  await page.getByRole('button', { name: 'Remove Item 1' }).click()
  await item(page, 1).getByLabel('Quantity').fill('7')
  await submit(page)
  await page.getByRole('link', { name: reference }).click()
  await choosers(scripts).expectChoice(item(page, 1), 'Product', 'Desk lamp')
  await expect(page.getByLabel('Quantity')).toHaveValue('7')
})

test('shows a concurrent edit, keeps what was typed, and then saves', async ({
  page,
  context,
  scripts,
}) => {
  await create(page, scripts)
  const other = await context.newPage()
  await other.goto(page.url())
  await item(other, 1).getByLabel('Quantity').fill('5')
  await submit(other)
  await expect(other).toHaveURL(/\/saved-orders$/)

  await item(page, 1).getByLabel('Quantity').fill('9')
  await submit(page)
  await expect(page.getByText('Someone else changed or removed this')).toBeVisible()
  await expect(item(page, 1).getByLabel('Quantity')).toHaveValue('9')
  await expect(page.getByText('They changed Item 1: Quantity to “5”')).toBeVisible()
  await expectClean(page)
  await submit(page)
  await expect(page).toHaveURL(/\/saved-orders$/)
})

test('racing posts of one reference give one order and one field error', async ({ request }) => {
  const form = { reference: crypto.randomUUID(), 'items.0.product': 1, 'items.0.quantity': 1 }
  const post = () => request.post('/saved-orders/new', { form, maxRedirects: 0 })
  const replies = (await Promise.all([post(), post()])).sort((a, b) => a.status() - b.status())
  expect(replies.map((reply) => reply.status())).toEqual([303, 422])
  expect(await replies[1]?.text()).toContain('Reference is already in use')
  expect((await request.get('/saved-orders/1abc')).status()).toBe(404)
})
