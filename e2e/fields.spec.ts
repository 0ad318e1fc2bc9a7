import { expectData, press } from './support/forms.ts'
import { expect, expectClean, idle, test, update } from './support/test.ts'

const errorsOn = (page) => page.locator('[data-hf-error] > div')

test('a mismatch shows while another field is blank, and follows both fields', async ({
  page,
  scripts,
}) => {
  await page.goto('/password')
  const [password, confirmation] = [
    page.getByLabel('New password'),
    page.getByLabel('Confirmation'),
  ]
  const enter = async (control, text) => {
    await control.fill(text)
    await control.blur()
    await idle(page)
  }
  await enter(password, 'first password')
  await expect(errorsOn(page)).toHaveCount(0)
  await enter(confirmation, 'other password')
  if (!scripts) await press(page, 'Submit')
  await expect(confirmation).toHaveAccessibleDescription(/must be the same as New password/)
  if (!scripts) return
  await enter(password, 'other password')
  await expect(errorsOn(page)).toHaveCount(0)
})

test('a textarea at its limit passes, and a leading blank line survives', async ({ page }) => {
  await page.goto('/textarea')
  await page.getByLabel('Snippet').fill('\n  indented')
  await press(page, 'Submit')
  const message = `${'line\n'.repeat(39)}final`
  await page.getByLabel('Message', { exact: true }).fill(message)
  await press(page, 'Submit')
  await expectData(page, { message, snippet: '\n  indented' })
})

test('a field inside an option appears when that option is chosen', async ({ page }) => {
  await page.goto('/radio')
  await page.getByLabel('Somewhere else').check()
  await update(page)
  await page
    .getByRole('group', { name: 'How did you find us?' })
    .getByRole('textbox')
    .fill('A poster')
  await page.getByLabel('4', { exact: true }).check()
  await expectClean(page)
  await press(page, 'Submit')
  await expectData(page, { source: 'Somewhere else', where: 'A poster', rating: 4 })
})

test('a hand-written control is validated like any other', async ({ page, scripts }) => {
  await page.goto('/own-layout')
  const email = page.getByLabel('Where should we reply?')
  await email.fill('nowhere')
  await (scripts ? email.blur() : press(page, 'Ask'))
  await expect(email).toHaveAccessibleDescription(/like name@example.com/)
  await expect(email).toHaveAttribute('aria-invalid', 'true')
})

test('two forms share a URL, and tell which button was pressed', async ({ page }) => {
  await page.goto('/two-forms')
  await press(page, 'Leave next month')
  await expect(errorsOn(page.locator('#leave'))).toHaveCount(1)
  await expect(errorsOn(page.locator('#join'))).toHaveCount(0)
  await page.locator('#leave').getByLabel('Email').fill('a@example.com')
  await press(page, 'Leave next month')
  await expectData(page, { email: 'a@example.com', button: 'later' })
  await expect(page.locator('#leave').getByLabel('Email')).toHaveValue('')
})

test('a GET form keeps its chain in the URL', async ({ page }) => {
  await page.goto('/get-form?country=DE&region=0')
  await page.getByLabel('Country').selectOption('JP')
  await update(page)
  await page.getByLabel('Region', { exact: true }).selectOption({ label: 'Hokkaido' })
  await press(page, 'Find')
  await expect(page).toHaveURL(/country=JP&region=\d+$/)
  await expectData(page, { country: 'JP' })
})

test('conditions cascade and announce themselves @main', async ({ page, scripts }) => {
  await page.goto('/conditions')
  await page.getByLabel('By car').check()
  await update(page)
  await page.getByLabel('I need a parking space').check()
  await update(page)
  if (scripts) await expect(page.getByRole('status').last()).toHaveText('Vehicle is now shown')
  await expect(page.getByLabel('Colour')).toHaveValue('Grey')
  await expectClean(page)
  await page.getByLabel('On foot').check()
  await update(page)
  await expect(page.getByLabel('Plate')).toHaveCount(0)
  await press(page, 'Submit')
  await expectData(page, { travel: 'On foot', parking: null, vehicle: null })
})

test('a child follows another key of its parent, and labels come back', async ({ page }) => {
  await page.goto('/select')
  await page.getByLabel('Room').selectOption({ label: 'Library' })
  await update(page)
  await expect(page.getByLabel('Guests').locator('option')).toHaveText(['Choose…', '2', '4'])
  await page.getByLabel('Guests').selectOption('4')
  await press(page, 'Submit')
  await expectData(page, { data: { room: 102, guests: 4 }, labels: { room: 'Library' } })
})

test('an image button submits its value, after errors beside the fields only', async ({ page }) => {
  await page.goto('/arrangement')
  const stamps = page.getByRole('button', { name: 'Stamp' })
  await expect(stamps).toHaveCount(2)
  await stamps.first().click()
  await expect(page.getByLabel('Subject')).toHaveAccessibleDescription(/Fill in Subject/)
  await expect(page.getByRole('link', { name: 'Fill in Subject' })).toHaveCount(0)
  await expectClean(page)
  await page.getByLabel('Subject').fill('Tea')
  await stamps.last().click()
  await expectData(page, { subject: 'Tea', button: 'stamp' })
})

test('fields work in a form element of the page’s own', async ({ page }) => {
  await page.goto('/own-form-tag')
  await press(page, 'Submit')
  await expectClean(page)
  await page.getByRole('link', { name: 'Fill in Name' }).click()
  await page.getByRole('textbox', { name: 'Name' }).fill('Support desk')
  await press(page, 'Submit')
  await expectData(page, { name: 'Support desk', email: null })
})

test('typed parts must make a real date, and the whole form is judged last', async ({ page }) => {
  await page.goto('/rules')
  const date = page.getByRole('group', { name: 'Call on' })
  const submit = async (parts) => {
    for (const [label, text] of Object.entries(parts)) await date.getByLabel(label).fill(text)
    await press(page, 'Submit')
  }
  await submit({ Day: '29', Month: '2', Year: '2023' })
  await expect(date.getByLabel('Day')).toHaveAccessibleDescription(/a date that exists/)
  await page.getByLabel('Phone').fill('555 0100')
  await submit({ Day: '1', Month: '1' })
  await expect(page.locator('#rules')).toContainText('We make no calls on 1 January')
  await submit({ Day: '2' })
  await expectData(page, { date: { day: 2, month: 1, year: 2023 } })
})

test('stored values are converted, withheld or beaten, and changes are named', async ({ page }) => {
  await page.goto('/hidden')
  await expect(page.getByLabel('Keywords')).toHaveValue('tea harvest')
  await expect(page.getByLabel('Token')).toHaveValue('')
  await press(page, 'Submit')
  await expectData(page, {
    data: { id: 42, post_title: 'A stored title', keywords: ['tea', 'harvest'], status: 'Draft' },
    changed: ['campaign', 'status'],
  })
})

test('only a password that opts in is kept after an error', async ({ page }) => {
  await page.goto('/password')
  await page.getByLabel('New password').fill('first password')
  await page.getByLabel('Door code').fill('4711')
  await press(page, 'Submit')
  await expect(page.getByRole('link', { name: 'Fill in Account' })).toBeVisible()
  await expect(page.getByLabel('New password')).toHaveValue('')
  await expect(page.getByLabel('Door code')).toHaveValue('4711')
})

test('a multi-select lists its chosen options first', async ({ page }) => {
  await page.goto('/multi-select')
  const list = page.getByLabel('Runtimes')
  await expect(list.locator('option').first()).toHaveText('Node')
  await list.selectOption(['Bun', 'Workers'])
  await press(page, 'Submit')
  await expectData(page, { runtimes: ['Bun', 'Workers'] })
})
