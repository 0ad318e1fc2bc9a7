import { expect, expectClean, idle, test, update } from './support/test.ts'

const file = (name, content = 'text') => ({
  name,
  mimeType: 'application/octet-stream',
  buffer: Buffer.from(content),
})
const press = async (page, name) => {
  await page.getByRole('button', { name, exact: true }).click()
  await idle(page)
}
const example = async (page, path) => {
  await page.goto(path)
  return page.getByRole('region', { name: 'Live example' })
}
const submitted = async (page) =>
  JSON.parse(await page.getByRole('region', { name: 'Submitted data' }).locator('pre').innerText())

test('good files outlast failed submits, and one can be removed', async ({ page }) => {
  const live = await example(page, '/upload')
  await live.getByLabel('Receipt').setInputFiles(file('taxi.pdf', 'not a PDF'))
  await live.getByLabel('Attachments').setInputFiles([file('a.txt'), file('b.txt')])
  await press(page, 'Submit')
  await expect(live.getByLabel('Receipt')).toHaveAccessibleDescription(/does not match/)
  await expectClean(page)

  await live.getByLabel('Receipt').setInputFiles(file('taxi.pdf', '%PDF-1.7'))
  await press(page, 'Submit')
  await expect(live.getByLabel('Keep taxi.pdf')).toBeChecked()
  await live.getByLabel('Keep a.txt').uncheck()
  await live.getByLabel('Email').fill('claims@example.com')
  await press(page, 'Submit')
  expect(await submitted(page)).toMatchObject({
    receipt: 'File: taxi.pdf, 8 bytes',
    attachments: ['File: b.txt, 4 bytes'],
  })
})

test('without a store the form asks for the file again', async ({ page, scripts }) => {
  await page.goto('/fixtures/uploads/no-store')
  await page.getByLabel('Scan').setInputFiles(file('a.txt'))
  await page.getByLabel('Gift').check()
  await update(page)
  if (!scripts) {
    await expect(page.getByLabel('Scan')).toHaveAccessibleDescription(/Choose a.txt again/)
    await page.getByLabel('Scan').setInputFiles(file('a.txt'))
  }
  await press(page, 'Submit')
  await expect(page.getByRole('link', { name: 'Choose a.txt again' })).toBeVisible()
})

test('an htmx submit keeps the chosen file, once', async ({ page, scripts }) => {
  await page.goto('/fixtures/uploads/htmx')
  await page.getByLabel('Scan').setInputFiles(file('a.pdf'))
  await press(page, 'Submit')
  await expect(page.getByLabel('Scan')).toHaveAttribute('aria-invalid', 'true')
  await page.getByLabel('Scan').setInputFiles(file('a.txt'))
  await press(page, 'Submit')
  await expect(page.getByRole('alert').getByRole('link')).toHaveText(['Fill in Name'])
  await expect(page.getByLabel('Keep a.txt')).toHaveCount(scripts ? 0 : 1)
  await page.getByLabel('Name').fill('Archive')
  await press(page, 'Submit')
  expect((await submitted(page)).scan).toBe('File: a.txt, 4 bytes')
})

test('an untouched input is no file, under htmx too', async ({ page }) => {
  await page.goto('/fixtures/uploads/htmx')
  await page.getByLabel('Name').fill('Archive')
  await press(page, 'Submit')
  expect((await submitted(page)).scan).toBeNull()
})

test('files follow their rows', async ({ page }) => {
  await page.goto('/fixtures/uploads/rows')
  await page.getByLabel('Scan').setInputFiles(file('one.txt'))
  await press(page, 'Add Page')
  await page.getByLabel('Scan').nth(1).setInputFiles(file('two.txt'))
  await press(page, /Move up.*Page 2/)
  await press(page, 'Submit')
  expect((await submitted(page)).pages).toEqual([
    { scan: 'File: two.txt, 4 bytes' },
    { scan: 'File: one.txt, 4 bytes' },
  ])
})

test('a file travels through a wizard, forwards and back', async ({ page }) => {
  await page.goto('/fixtures/uploads/wizard')
  await page.getByLabel('Scan').setInputFiles(file('a.txt'))
  await press(page, 'Next')
  await press(page, 'Back')
  await expect(page.getByLabel('Keep a.txt')).toBeChecked()
  await press(page, 'Next')
  await page.getByLabel('Name').fill('Archive')
  await press(page, 'Next')
  await expect(page.getByRole('definition').first()).toHaveText('a.txt')
  await press(page, 'Submit')
  expect((await submitted(page)).scan).toBe('File: a.txt, 4 bytes')
})

test('a captcha is asked anew when wrong, and not again once right', async ({ page }) => {
  const live = await example(page, '/captcha')
  const answer = live.getByLabel('Spam check')
  await expect(answer).toHaveAccessibleDescription(/What is \d plus \d/)
  await answer.fill('0')
  await page.keyboard.press('Tab')
  await expect(live.getByRole('button', { name: 'Submit' })).toBeFocused()
  await press(page, 'Submit')
  await expect(answer).toHaveAccessibleDescription(/did not pass/)
  await expectClean(page)

  const [a, b] = (await live.getByText('What is').innerText()).match(/\d/g)
  await answer.fill(`${Number(a) + Number(b)}`)
  await press(page, 'Submit')
  await expect(answer).toHaveText('Passed')
  await expectClean(page)
  await live.getByLabel('Message').fill('Hello')
  await press(page, 'Submit')
  expect(await submitted(page)).toEqual({ message: 'Hello' })
})

test('an option moves between the two lists', async ({ page }) => {
  const live = await example(page, '/membership')
  const place = (name) => live.getByLabel(name).boundingBox()
  const [available, chosen] = [await place('Billing'), await place('Editors')]
  expect(chosen.x).toBeGreaterThan(available.x)
  expect(chosen.y).toBe(available.y)
  await live.getByLabel('Billing').check()
  await live.getByLabel('Support').uncheck()
  expect(await place('Billing')).toEqual(chosen)
  expect((await place('Support')).x).toBe(available.x)
  await press(page, 'Submit')
  expect(await submitted(page)).toEqual({ teams: ['Billing', 'Editors'] })
})

test('a form made from data follows its conditions', async ({ page }) => {
  const live = await example(page, '/from-data')
  await expect(live.getByLabel('Distance')).toHaveCount(0)
  await live.getByLabel('By bicycle').check()
  await update(live)
  await live.getByLabel('Distance').fill('7')
  await press(page, 'Submit')
  expect(await submitted(page)).toEqual({ travel: 'By bicycle', distance: 7, passengers: null })
})
