import { writeFileSync } from 'node:fs'
import type { ElementHandle } from 'puppeteer-core'
import { expect, test } from './firefox.ts'

test('a new row has a working chain, and a file is kept through a failed submit', async ({
  tab,
}, info) => {
  await tab.open('/order')
  await tab.choose('Country', 'Singapore')
  await tab.choose('Category', 'Paper')
  await tab.choose('Product', 'Index cards')
  await tab.click('Add Item')
  await tab.idle()
  await tab.choose('Category', 'Desk')
  await tab.choose('Product', 'Stapler')
  const path = info.outputPath('order.txt')
  writeFileSync(path, 'order')
  await ((await tab.control('Attachment')) as ElementHandle<HTMLInputElement>).uploadFile(path)
  await tab.follow('Submit')
  expect(await tab.text()).toContain('Keep order.txt')

  await tab.type('Street', '1 Example Road')
  await tab.follow('Submit')
  expect(JSON.parse(await tab.text('.submitted pre'))).toMatchObject({
    items: [{ product: 2 }, { product: 11 }],
    attachment: 'File: order.txt, 5 bytes',
  })
})

test('a wizard carries its answers to the end', async ({ tab }) => {
  await tab.open('/wizard')
  await tab.type('Email', 'buyer@example.com')
  await (await tab.control('Myself')).click()
  await tab.choose('Country', 'Japan')
  await tab.follow('Next')
  await tab.choose('Region', 'Hokkaido')
  await tab.follow('Next')
  await tab.type('Password', 'long enough password')
  await tab.follow('Submit')
  expect(JSON.parse(await tab.text('.submitted pre'))).toMatchObject({
    email: 'buyer@example.com',
    country: 'JP',
  })
})
