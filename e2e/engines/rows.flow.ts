import { expect, test } from './test.ts'

test('typing goes into a row that is still on its way, and a removed row comes back', async ({
  tab,
  slowServer,
}) => {
  await tab.open('/rows')
  const { release } = slowServer.hold()
  await tab.activate('Add Tag')
  await tab.type('rye and')
  release()
  await expect.poll(tab.focused).toBe('Tag 2')
  await tab.type(' spelt')
  expect(await tab.shown('Tag 2')).toBe('rye and spelt')

  await tab.activate('Remove Tag 1')
  expect(await tab.shown('Tag 1')).toBe('rye and spelt')
  expect(await tab.focused()).toBe('Remove Tag 1')
  await tab.activate('Undo: Tag 1 removed')
  expect(await tab.focused()).toBe('Tag 1')
  await tab.follow('Submit')
  expect(await tab.submitted()).toMatchObject({ tags: ['bread', 'rye and spelt'] })
})

test('an invoice fills in prices, and its total follows the rows', async ({ tab }) => {
  await tab.open('/order')
  await tab.fill('Customer', 'Example Ltd')
  await tab.fill('Street', '1 Example Road')
  await tab.choose('Country', 'Singapore')
  await tab.fill('Product', 'Stapler')
  await tab.press('Enter')
  await expect.poll(() => tab.shown('Price')).toBe('9.99')
  await tab.fill('Quantity', '3')
  await tab.activate('Add Item')
  await expect.poll(tab.focused).toBe('Product')
  await expect.poll(() => tab.shown('Total')).toBe('€29.97')
  await tab.type('Fineliner')
  await tab.press('Enter')
  await expect.poll(() => tab.shown('Total')).toBe('€31.77')

  await tab.activate('Remove Item 1')
  await expect.poll(() => tab.shown('Total')).toBe('€1.80')
  await tab.follow('Submit')
  expect(await tab.submitted()).toMatchObject({ items: [{ price: '1.80' }], total: '1.80' })
})
