import { expect, test } from './test.ts'

test('a wizard carries its answers to the end, through Back and a reload', async ({ tab }) => {
  await tab.open('/wizard')
  await tab.fill('Email', 'buyer@example.com')
  await tab.tabTo('Myself')
  await tab.press(' ')
  await tab.choose('Country', 'Japan')
  await tab.follow('Next')
  await tab.choose('Region', 'Hokkaido')
  await tab.fill('Note 1', 'Ring twice')

  const expectAnswers = async () => {
    expect(await tab.shown('Region')).toBe('Hokkaido')
    expect(await tab.shown('Note 1')).toBe('Ring twice')
  }
  await tab.reload()
  await expectAnswers()

  await tab.follow('Back')
  expect(await tab.shown('Email')).toBe('buyer@example.com')
  await tab.follow('Next')
  await expectAnswers()

  await tab.follow('Next')
  await tab.go(-1)
  await expectAnswers()

  await tab.follow('Next')
  await tab.fill('Password', 'long enough password')
  await tab.follow('Submit')
  expect(await tab.submitted()).toMatchObject({
    email: 'buyer@example.com',
    country: 'JP',
    notes: ['Ring twice'],
  })
})
