import { expect, test } from './firefox.ts'

test.beforeEach(({ tab }) => tab.open('/signup'))

test('signs up through the chain', async ({ tab }) => {
  await tab.type('Handle', 'maple')
  await tab.type('Email', 'maple@example.com')
  await tab.choose('Country', 'Japan')
  await tab.choose('Region', 'Hokkaido')
  await tab.choose('City', 'Sapporo')
  await tab.follow('Submit')
  expect(await tab.text()).toContain('maple: Sapporo, Hokkaido, Japan')
})

test('validates a field when it is left', async ({ tab }) => {
  await tab.type('Handle', 'admin')
  await tab.page.keyboard.press('Tab')
  await tab.idle()
  expect(await tab.text()).toContain('That handle is taken')
})

test('Back after following an error-summary link loses nothing', async ({ tab }) => {
  await tab.type('Handle', 'birch')
  await tab.follow('Submit')
  const entries = await tab.page.evaluate(() => history.length)
  await tab.click('Fill in Email')
  await tab.page.keyboard.type('birch@example.com')
  expect(await tab.shown('Email')).toBe('birch@example.com')
  // The script moves the focus instead of adding an entry, on which htmx 4 would reload the page.
  expect(await tab.page.evaluate(() => history.length)).toBe(entries)

  await tab.go(-1)
  expect(await tab.shown('Handle')).toBe('birch')
  await tab.go(1)
  expect(await tab.shown('Email')).toBe('birch@example.com')
})

test('a chain still agrees after Back and after a reload', async ({ tab }) => {
  await tab.choose('Country', 'Japan')
  await tab.choose('Region', 'Hokkaido')
  await tab.follow('See who has signed up')
  await tab.go(-1)
  expect(await tab.shown('Country')).toBe('Japan')
  await tab.choose('Region', 'Hokkaido')
  await tab.choose('City', 'Sapporo')

  await tab.go(0)
  expect(await tab.shown('Country')).toBe('Japan')
  await tab.choose('Region', 'Kyoto')
  await tab.choose('City', 'Uji')
})
