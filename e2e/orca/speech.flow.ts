import { expect, test } from './test.ts'

const times = (speech: string, words: string) => speech.split(words).length - 1

test('an error is said once on leaving its field, and again on coming back', async ({
  tab,
  hear,
}) => {
  await tab.open('/signup')
  await tab.fill('Handle', 'admin')
  expect.soft(times(await hear(() => tab.press('Tab')), 'That handle is taken')).toBe(1)

  const onReturn = await hear(() => tab.press('Shift+Tab'))
  expect.soft(times(onReturn, 'That handle is taken')).toBe(1)
  expect.soft(onReturn).toContain('invalid entry')
})

test('the summary says each error once, and its link leads to the field', async ({ tab, hear }) => {
  await tab.open('/signup')
  await tab.fill('Handle', 'birch')
  const onSubmit = await hear(() => tab.navigate(() => tab.press('Enter')))
  // Orca itself reads the first line again once a page has loaded.
  expect.soft(onSubmit).toContain('There is a problem')
  for (const words of ['Fill in Email', 'Make a choice for “Country”']) {
    expect.soft(times(onSubmit, words), words).toBe(1)
  }

  await tab.tabTo('Fill in Email')
  const onField = await hear(() => tab.press('Enter'))
  expect.soft(onField).toContain('invalid entry')
  expect.soft(times(onField, 'Fill in Email')).toBe(1)
  expect.soft(await hear(() => tab.type('b'))).not.toContain('Make a choice')
})

test('a chain says that a slow list is loading, and then reads its options', async ({
  tab,
  hear,
  slowServer,
  driver,
}) => {
  await tab.open('/signup')
  await tab.tabTo('Country')
  const { release } = slowServer.hold()
  const whileSlow = await driver.speechDuring(async () => {
    await tab.press('j')
    await expect.poll(() => tab.text('[data-hf-announcer]')).toBe('Loading…')
  })
  release()
  expect.soft(whileSlow).toContain('Jamaica')
  expect.soft(times(whileSlow, 'Loading')).toBe(1)

  await tab.idle()
  expect.soft(await hear(() => tab.press('Tab'))).toMatch(/Region.*combo box/s)
  expect.soft(await hear(() => tab.press('k'))).toContain('Kingston')
})

test('adding, removing and restoring a row are each said once', async ({ tab, hear }) => {
  await tab.open('/rows')
  for (const [button, words] of [
    ['Add Tag', 'Tag 2 added'],
    ['Remove Tag 1', 'Tag 1 removed'],
    ['Undo: Tag 1 removed', 'Tag 1 restored'],
  ]) {
    await tab.tabTo(button)
    expect.soft(times(await hear(() => tab.press('Enter')), words), words).toBe(1)
  }
})

// Orca 43 has no words for a combo box's required or invalid state, even a native one's. So the
// states are checked as they reach it, and it is the error that must be spoken.
test('a chooser has its required and invalid states, and says its matches', async ({
  tab,
  hear,
  driver,
}) => {
  const states = () => driver.statesOf('Start', 'combo box')
  await tab.open('/chooser')
  await tab.tabTo('Country')
  const onEntry = await hear(() => tab.press('Tab'))
  expect.soft(onEntry).toContain('Start editable combo box')
  expect.soft(times(onEntry, 'Start')).toBe(1)
  expect.soft(states()).toContain('required')
  expect.soft(states()).not.toContain('invalid')

  await tab.navigate(() => tab.press('Enter'))
  await tab.press('Tab')
  const onError = await hear(() => tab.press('Enter'))
  expect.soft(states()).toContain('invalid')
  expect.soft(times(onError, 'Error: Make a choice for “Start”')).toBe(1)

  expect.soft(await hear(() => tab.type('Sap'))).toMatch(/\d+ matches/)
  const onArrow = await hear(() => tab.press('ArrowDown'))
  const { active } = await tab.control('Start')
  expect.soft(active).toMatch(/^Sap/)
  expect.soft(onArrow).toContain(active)
})
