import { expect, test } from './test.ts'

test('a chooser is worked by typing, arrows, Enter and Escape, and one Tab leaves it', async ({
  tab,
}) => {
  await tab.open('/chooser')
  await tab.fill('Country', 'guinea')
  await expect.poll(() => tab.control('Country')).toMatchObject({ active: 'Guinea' })
  await tab.idle()
  await tab.press('ArrowDown', 'ArrowDown')
  expect(await tab.control('Country')).toMatchObject({ active: 'Papua New Guinea' })
  await tab.press('ArrowUp', 'Enter')
  expect(await tab.shown('Country')).toBe('Guinea-Bissau')

  // Enter comes before the matches do, and must not keep the older choice.
  await tab.press('Control+a', ...'Japan', 'Enter')
  await tab.idle()
  await tab.press('x', 'Escape')
  expect(await tab.shown('Country')).toBe('Japan')
  await tab.press('Tab')
  expect(await tab.focused()).toBe('Start')

  await tab.press(...'Sapp', 'Enter')
  await expect.poll(() => tab.shown('Start')).toBe('Sapporo, Hokkaido')
  await tab.follow('Submit')
  expect(await tab.submitted()).toMatchObject({ country: 'JP', start: expect.any(Number) })
})
