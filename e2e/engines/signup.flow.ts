import { expect, test } from './test.ts'

test.beforeEach(({ tab }) => tab.open('/signup'))

test('signs up through the chain, past an error that shows on leaving its field', async ({
  tab,
}) => {
  await tab.fill('Handle', 'admin')
  await tab.press('Tab')
  await expect.poll(() => tab.text()).toContain('That handle is taken')
  expect(await tab.control('Handle')).toMatchObject({ isInvalid: true })
  expect(await tab.focused()).toBe('Email')

  await tab.fill('Handle', 'maple')
  await tab.fill('Email', 'maple@example.com')
  await tab.choose('Country', 'Japan')
  await tab.choose('Region', 'Hokkaido')
  await tab.choose('City', 'Sapporo')
  expect(await tab.text()).not.toContain('That handle is taken')
  await tab.follow('Submit')
  expect(await tab.text()).toContain('maple: Sapporo, Hokkaido, Japan')
})

test('the summary takes the focus, leads to a field and follows its fix, and Back loses nothing', async ({
  tab,
}) => {
  await tab.fill('Handle', 'birch')
  await tab.follow('Submit')
  await expect.poll(tab.focused).toContain('There is a problem')
  const entries = await tab.read(() => history.length)
  await tab.activate('Fill in Email')
  await tab.type('birch@example.com')
  expect(await tab.shown('Email')).toBe('birch@example.com')
  await expect.poll(() => tab.text()).not.toContain('Fill in Email')
  // The script moves the focus instead of adding an entry, on which htmx 4 would reload the page.
  expect(await tab.read(() => history.length)).toBe(entries)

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
  expect(await tab.shown('Region')).toBe('Hokkaido')
  await tab.choose('City', 'Sapporo')

  await tab.reload()
  expect(await tab.shown('Country')).toBe('Japan')
  expect(await tab.shown('City')).toBe('Sapporo')
  await tab.choose('Region', 'Kyoto')
  await tab.choose('City', 'Uji')
})
