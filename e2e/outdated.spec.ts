// An edit page whose record has moved on, through another editor or through its own earlier save.
import { submitByKey, summaryOf } from './support/forms.ts'
import { expect, expectClean, idle, test } from './support/test.ts'

/** Gives functions that read the record, and change it as another editor would. */
const start = async (page, form) => {
  const base = `/fixtures/outdated/${crypto.randomUUID()}`
  await page.goto(`${base}/${form}`)
  return {
    record: async () => (await page.request.get(`${base}/record`)).json(),
    change: (data) => page.request.post(`${base}/record`, { data }),
  }
}

const save = async (page, label, text) => {
  await page.getByLabel(label).fill(text)
  await page.keyboard.press('Enter')
}

const expectSaved = (page) => expect(page.getByText('Saved', { exact: true })).toBeVisible()

const saveAndReturn = async (page) => {
  await save(page, 'Title', 'B')
  await expectSaved(page)
  await page.goBack()
  await idle(page)
  await expect(page.getByLabel('Title')).toHaveValue('B')
}

test('two values for one field are a conflict, which can then be saved @main', async ({ page }) => {
  const { record, change } = await start(page, 'leaves')
  await change({ title: 'Theirs' })
  await page.getByLabel('Note').fill('m')
  await save(page, 'Title', 'Mine')
  await expect(summaryOf(page)).toContainText('Someone else changed')
  await expect(summaryOf(page)).toContainText('They changed Title to “Theirs”')
  await expect(page.getByLabel('Title')).toHaveValue('Mine')
  await expect(page.getByLabel('Note')).toHaveValue('m')
  await expectClean(page)
  expect(await record()).toEqual({ title: 'Theirs', note: 'n' })
  await submitByKey(page)
  expect(await record()).toEqual({ title: 'Mine', note: 'm' })
})

test('a further change after Back is saved at once', async ({ page }) => {
  const { record } = await start(page, 'leaves')
  await saveAndReturn(page)
  await save(page, 'Note', 'm')
  await expectSaved(page)
  expect(await record()).toEqual({ title: 'B', note: 'm' })
})

test('a saved value can be put back after Back', async ({ page }) => {
  const { record } = await start(page, 'leaves')
  await saveAndReturn(page)
  await save(page, 'Title', 'A')
  await expectSaved(page)
  expect(await record()).toEqual({ title: 'A', note: 'n' })
})

test.describe('a page that stays', () => {
  test.skip(({ scripts }) => !scripts, 'Only the script knows that the page was sent')

  const saveAndStay = async (page, label, text) => {
    await save(page, label, text)
    await idle(page)
  }

  const marksOn = async (page) =>
    (await page.locator('[name=_drawn]').inputValue()).split('_sent').length - 1

  /** A page that looked outdated would be refused here, where another editor's change is merged. */
  const expectUpToDate = async (page, { record, change }) => {
    await change({ note: 'theirs' })
    await saveAndStay(page, 'Title', 'Last')
    expect(await record()).toEqual({ title: 'Last', note: 'theirs' })
  }

  test('can put a saved value back', async ({ page }) => {
    const article = await start(page, 'stays')
    for (const title of ['B', 'A', 'A', 'B']) {
      await saveAndStay(page, 'Title', title)
      expect(await article.record()).toEqual({ title, note: 'n' })
    }
    expect(await marksOn(page)).toBe(4)
    await expectUpToDate(page, article)
  })

  test('asks first if the server has forgotten its save', async ({ page }) => {
    const { record, change } = await start(page, 'stays')
    // As when another process answers, with no store between them.
    const elsewhere = async (route) => {
      await change({ title: 'B' })
      await route.fulfill({ status: 204, headers: { 'HX-Reswap': 'none' } })
    }
    await page.route(/stays$/, elsewhere, { times: 1 })
    await saveAndStay(page, 'Title', 'B')
    await saveAndStay(page, 'Title', 'A')
    await expect(summaryOf(page)).toContainText('The saved value of Title is “B”')
    await saveAndStay(page, 'Title', 'A')
    expect(await record()).toEqual({ title: 'A', note: 'n' })
  })

  test('is not outdated by a double click', async ({ page }) => {
    const article = await start(page, 'stays')
    await page.getByLabel('Title').fill('B')
    await page.getByRole('button', { name: 'Submit' }).dblclick()
    await idle(page)
    expect(await marksOn(page)).toBe(1)
    await expectUpToDate(page, article)
  })

  test('is not outdated by a submit with errors', async ({ page }) => {
    const article = await start(page, 'stays')
    await saveAndStay(page, 'Title', '')
    await expect(summaryOf(page)).toContainText('Fill in Title')
    expect(await marksOn(page)).toBe(0)
    await expectUpToDate(page, article)
  })

  test('is not outdated by a submit that is turned away', async ({ page, allowErrors }) => {
    allowErrors(/status of 403|^Response Status Error Code 403/)
    const article = await start(page, 'stays')
    await page.route(/stays$/, (route) => route.fulfill({ status: 403 }), { times: 1 })
    await saveAndStay(page, 'Title', 'B')
    expect(await marksOn(page)).toBe(0)
    await expectUpToDate(page, article)
  })

  test('is not outdated by a repeat after a lost reply', async ({ page, allowErrors }) => {
    allowErrors(/ERR_FAILED|Failed to fetch|^htmx:/)
    const article = await start(page, 'stays')
    const drop = (route) => route.fetch().then(() => route.abort())
    await page.route(/stays$/, drop, { times: 1 })
    await saveAndStay(page, 'Title', 'B')
    await saveAndStay(page, 'Title', 'B')
    expect(await marksOn(page)).toBe(1)
    await expectUpToDate(page, article)
  })

  test('keeps what was typed since its last save through a reload', async ({ page }) => {
    const article = await start(page, 'stays')
    await saveAndStay(page, 'Title', 'B')
    await saveAndStay(page, 'Title', 'C')
    await page.getByLabel('Title').fill('D')
    await page.reload()
    await expect(page.getByLabel('Title')).toHaveValue('D')
    await expectUpToDate(page, article)
  })
})
