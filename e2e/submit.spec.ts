import { hold, press } from './support/forms.ts'
import { expect, expectClean, idle, test } from './support/test.ts'

const URL = '/fixtures/submit'
const open = async (page, path = '', query = '') => {
  const run = crypto.randomUUID()
  await page.goto(`${URL}${path}?run=${run}${query}`)
  return async () => (await page.request.get(`${URL}/saved?run=${run}`)).json()
}
const nameBox = (page) => page.getByRole('textbox', { name: 'Name' })

test('fields may be named like a form’s own properties', async ({ page, scripts }) => {
  const saved = await open(page, '/awkward')
  for (const label of ['Matches', 'Form', 'Elements', 'Before', 'Remove'])
    await page.getByLabel(label).fill('x')
  await press(page, 'Save')
  await expect(page.getByRole('link', { name: 'Fill in Id' })).toBeVisible()
  await page.getByLabel('Id', { exact: true }).fill('7')
  const sent = page.waitForRequest((request) => /_form=order&/.test(request.postData() ?? ''))
  await page.keyboard.press('Enter')
  expect((await sent).isNavigationRequest()).toBe(!scripts)
  await expect(page.getByText('Saved')).toBeVisible()
  expect(await saved()).toMatchObject([{ button: 'save', data: { matches: 'x', id: '7' } }])
})

test('too much text gives a page for people, and Back has the text', async ({
  page,
  allowErrors,
}) => {
  allowErrors(/status of 413/)
  await open(page, '/small')
  await nameBox(page).fill('x'.repeat(600))
  await press(page, 'Save')
  await expect(page).toHaveTitle('Error: This is too much to send at once')
  await expectClean(page)
  await page.goBack()
  await expect(nameBox(page)).toHaveValue('x'.repeat(600))
})

test('Update comes straight after the field that needs it', async ({ page, scripts }) => {
  await open(page)
  const near = page.getByRole('group', { name: 'Kind' }).getByRole('button', { name: 'Update' })
  await expect(near).toHaveCount(scripts ? 0 : 1)
  if (scripts) return
  await expect(page.getByText('press Update')).toBeVisible()
  await page.getByLabel('Other').check()
  await page.keyboard.press('Tab')
  await page.keyboard.press('Enter')
  await expect(page.getByLabel('Detail')).toBeVisible()
  await expect(near).toBeFocused()
  await page.keyboard.press('Tab')
  await expect(page.getByLabel('Detail')).toBeFocused()
  await expectClean(page)
})

test.describe('with scripts', () => {
  test.skip(({ scripts }) => !scripts, 'these are what the script adds')

  for (const path of ['', '/htmx']) {
    test(`a slow submit is sent once, with its button, at ${URL}${path}`, async ({ page }) => {
      const saved = await open(page, path, '&wait=1000')
      await nameBox(page).fill('Jam')
      // In one call, because Playwright cannot reach a page that is navigating.
      const busy = await page.getByRole('button', { name: 'Save' }).evaluate(async (button) => {
        button.click()
        await new Promise((resolve) => setTimeout(resolve, 300))
        button.click()
        return button.ariaDisabled
      })
      expect(busy).toBe('true')
      await expect(page.getByText('Saved')).toBeVisible()
      expect(await saved()).toMatchObject([{ button: 'save' }])
    })
  }

  test('a slow submit is sent once, though a field is edited meanwhile', async ({ page }) => {
    const saved = await open(page, '', '&wait=1000')
    await nameBox(page).fill('Jam')
    await nameBox(page).evaluate(async (box) => {
      box.form.requestSubmit()
      await new Promise((resolve) => setTimeout(resolve, 300))
      // Its `input` event is trusted, like that of a key.
      document.execCommand('insertText', false, 's')
      box.form.requestSubmit()
    })
    await expect(page.getByText('Saved')).toBeVisible()
    expect(await saved()).toMatchObject([{ data: { name: 'Jam' } }])
  })

  test('a submit by htmx outlasts the timeout of other requests', async ({ page }) => {
    await open(page, '/htmx', '&wait=16000')
    await nameBox(page).fill('Jam')
    await page.keyboard.press('Enter')
    await expect(page.getByText('Saved')).toBeVisible({ timeout: 40_000 })
  })

  test('a download releases the buttons', async ({ page }) => {
    await open(page)
    await nameBox(page).fill('Jam')
    await Promise.all([page.waitForEvent('download'), press(page, 'Export')])
    await press(page, 'Save')
    await expect(page.getByText('Saved')).toBeVisible()
  })

  test('a hidden field comes back with its text, and is still validated', async ({ page }) => {
    await open(page)
    await page.getByLabel('Other').check()
    await page.getByLabel('Detail').fill('By bicycle')
    await page.getByLabel('Other').press('ArrowUp')
    await expect(page.getByLabel('Detail')).toHaveCount(0)
    await page.keyboard.press('ArrowDown')
    await expect(page.getByLabel('Detail')).toHaveValue('By bicycle')
    await page.getByLabel('Detail').fill('B')
    await page.keyboard.press('Tab')
    await expect(page.getByLabel('Detail')).toHaveAccessibleDescription(/at least 2/)
  })

  test('the summary follows fixes', async ({ page }) => {
    await open(page)
    await page.getByLabel('City').clear()
    await press(page, 'Save')
    const lines = page.locator('#order-_summary').getByRole('link')
    await expect(lines).toHaveCount(2)
    await nameBox(page).fill('J')
    await expect(lines).toHaveText(['Fill in City'])
    await page.keyboard.press('Tab')
    await expect(lines).toHaveText(['Name must be at least 2 characters', 'Fill in City'])
    await page.keyboard.type('Lima')
    await nameBox(page).fill('Jam')
    await expect(page.getByText('There is a problem')).toBeHidden()
  })

  for (const way of ['goBack', 'reload']) {
    test(`rows and text outlast ${way}, and no password is stored`, async ({ page }) => {
      const saved = await open(page)
      const items = page.getByRole('textbox', { name: /^Item/ })
      await nameBox(page).fill('Jam')
      await page.getByLabel('Secret', { exact: true }).fill('hunter2')
      await items.fill('first')
      await press(page, 'Add Item')
      await items.nth(1).fill('second')
      await page.getByRole('button', { name: /Move up.*2/ }).click()
      if (way === 'goBack') await page.goto('/fixtures/chain')
      await page[way]()
      await expect(items.first()).toHaveValue('second')
      const stored = await page.evaluate(() => JSON.stringify(sessionStorage))
      expect(stored).toContain('Jam')
      expect(stored).not.toContain('hunter2')
      await press(page, 'Add Item')
      await items.nth(2).fill('third')
      await press(page, 'Save')
      await expect(page.getByText('Saved')).toBeVisible()
      expect(await saved()).toMatchObject([
        { data: { name: 'Jam', items: ['second', 'first', 'third'] } },
      ])
    })
  }

  test('a page with errors keeps them, and later typing, through a reload', async ({ page }) => {
    await open(page)
    await press(page, 'Save')
    await page.getByLabel('City').fill('Lima')
    await page.keyboard.press('Tab')
    await idle(page)
    await page.reload()
    await expect(page.getByLabel('City')).toHaveValue('Lima')
    await expect(page.getByRole('link', { name: 'Fill in Name' })).toBeVisible()
  })

  test('a restored page does not write its old text over a newer record', async ({ page }) => {
    const saved = await open(page, '/edit')
    await nameBox(page).fill('Honey')
    await page.request.post(page.url(), { form: { name: 'Jam', city: 'Lima' } })
    await page.reload()
    await expect(nameBox(page)).toHaveValue('Honey')
    await press(page, 'Save')
    await expect(page.getByText('Saved')).toBeVisible()
    expect((await saved())[1].patch).toEqual({ name: 'Honey' })
  })

  test('warnUnsaved asks only when changes would be lost', async ({ page }) => {
    const asked = []
    const accept = (dialog) => asked.push(dialog.type()) && dialog.accept()
    page.on('dialog', accept)
    const leave = () => open(page, '/warn')
    await leave()
    await nameBox(page).pressSequentially('J')
    await page.keyboard.press('Backspace')
    await leave()
    for (const button of ['Cancel', 'Save']) {
      await nameBox(page).pressSequentially(button === 'Cancel' ? 'Jam' : 'J')
      await Promise.all([page.waitForEvent('load'), press(page, button)])
      if (button === 'Cancel') await leave()
    }
    asked.push('now on a page with errors')
    await nameBox(page).click()
    await leave()
    await nameBox(page).pressSequentially('J')
    await leave()
    page.off('dialog', accept)
    expect(asked).toEqual(['now on a page with errors', 'beforeunload', 'beforeunload'])
  })

  test('a page parameter named like a parent reaches the server as it was', async ({ page }) => {
    await open(page, '', '&kind=own')
    const release = await hold(page, /_when/)
    const request = page.waitForRequest(/_when=detail/)
    await page.getByLabel('Other').check()
    expect((await request).url()).toMatch(/&kind=own&.*&_\.kind=Other/)
    release()
    await expect(page.getByLabel('Detail')).toBeVisible()
  })
})
