import { expect, idle, test } from './support/test.ts'

const start = async (page, form) => {
  const base = `/fixtures/outdated/${crypto.randomUUID()}`
  await page.goto(`${base}/${form}`)
  return async () => (await page.request.get(`${base}/record`)).json()
}

const save = async (page, label, text) => {
  await page.getByLabel(label).fill(text)
  await page.getByRole('button', { name: 'Submit' }).click()
}

const saveAndReturn = async (page, scripts) => {
  await save(page, 'Title', 'B')
  await expect(page.getByText('Saved', { exact: true })).toBeVisible()
  await page.goBack()
  // The script has the server draw the page again as it was left.
  if (scripts) await expect(page.locator('[name=_drawn]')).toHaveValue(/_sent$/)
  await expect(page.getByLabel('Title')).toHaveValue('B')
}

const confirmPutBack = async (page, record) => {
  await save(page, 'Title', 'A')
  await expect(page.locator('[data-hf-summary]')).toContainText('The saved value of Title is “B”')
  await expect(page.getByLabel('Title')).toHaveValue('A')
  await page.getByRole('button', { name: 'Submit' }).click()
  await expect.poll(record).toEqual({ title: 'A', note: 'n' })
}

test('a further change after Back is saved at once', async ({ page, scripts }) => {
  const record = await start(page, 'leaves')
  await saveAndReturn(page, scripts)
  await save(page, 'Note', 'm')
  await expect.poll(record).toEqual({ title: 'B', note: 'm' })
})

test.describe('a saved value can be put back', () => {
  test.skip(({ scripts }) => !scripts, 'Only the script knows that the page was sent')

  test('after Back', async ({ page, scripts }) => {
    const record = await start(page, 'leaves')
    await saveAndReturn(page, scripts)
    await confirmPutBack(page, record)
  })

  test('on a page that stays', async ({ page }) => {
    const record = await start(page, 'stays')
    await save(page, 'Title', 'B')
    await expect.poll(record).toEqual({ title: 'B', note: 'n' })
    await idle(page)
    await confirmPutBack(page, record)
  })
})
