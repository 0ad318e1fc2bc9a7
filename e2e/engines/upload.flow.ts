import { writeFileSync } from 'node:fs'
import { expect, test } from './test.ts'

const fileOf = (name: string, content: string | Uint8Array) => {
  const path = test.info().outputPath(name)
  writeFileSync(path, content)
  return path
}

test('a file that is too large is refused on picking', async ({ tab }) => {
  await tab.open('/upload')
  await tab.pickFile('Receipt', fileOf('scan.pdf', new Uint8Array(1_000_001)))
  await expect.poll(() => tab.control('Receipt')).toMatchObject({ isInvalid: true, shown: '' })
  expect(await tab.text()).toContain('scan.pdf')
})

test('a new row has a working chain, and a file is kept through a failed submit', async ({
  tab,
}) => {
  await tab.open('/fixtures/order')
  await tab.choose('Country', 'Singapore')
  await tab.choose('Category', 'Paper')
  await tab.choose('Product', 'Index cards')
  await tab.activate('Add Item')
  await expect.poll(tab.focused).toBe('Category')
  await tab.choose('Category', 'Desk')
  await tab.choose('Product', 'Stapler')
  await tab.pickFile('Attachment', fileOf('order.txt', 'order'))
  await expect.poll(() => tab.text()).toContain('order.txt')
  await tab.follow('Submit')
  expect(await tab.text()).toContain('Keep order.txt')

  await tab.fill('Street', '1 Example Road')
  await tab.follow('Submit')
  expect(await tab.submitted()).toMatchObject({
    items: [{ product: 2 }, { product: 11 }],
    attachment: 'File: order.txt, 5 bytes',
  })
})
