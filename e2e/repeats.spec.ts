// A repeated post acts once, and a page that stays can say the same again.
import { press } from './support/forms.ts'
import { expect, idle, test } from './support/test.ts'

const nameBox = (page) => page.getByRole('textbox', { name: 'Name' })
const submitButton = (page) => page.getByRole('button', { name: 'Submit' })
const expectSaved = (page) => expect(page.getByText('Saved', { exact: true })).toBeVisible()

/** Fills the form in, and gives a function that reads what the server has had. */
const start = async (page, path) => {
  const base = `/fixtures/repeats/${crypto.randomUUID()}`
  await page.goto(`${base}/${path}`)
  await nameBox(page).fill('Jam')
  return async () => {
    const { posts, saved } = await (await page.request.get(`${base}/log`)).json()
    return { posts, saved }
  }
}

/** Presses the button once. The second press of a double click has a `clickCount` of 2. */
const click = async ({ mouse }, clickCount) => {
  await mouse.down({ clickCount })
  await mouse.up({ clickCount })
}

const untilReleased = async (page, log, posts) => {
  await expect.poll(log).toMatchObject({ posts })
  await expect(submitButton(page)).toBeEnabled()
}

test.beforeEach(({ allowErrors }) => allowErrors(/status of 502|^Response Status Error Code 502/))

test('a double click on a slow form makes one record @main', async ({ page, scripts }) => {
  test.skip(scripts, 'The script sends only the first')
  const log = await start(page, 'native/leaves?slow=1')
  await submitButton(page).hover()
  await click(page, 1)
  await expect.poll(log).toEqual({ posts: 1, saved: ['Jam'] })
  await click(page, 2)
  await expectSaved(page)
  expect(await log()).toEqual({ posts: 2, saved: ['Jam'] })
})

test.describe('after a lost reply', () => {
  const loseReply = async (page) => {
    await nameBox(page).press('Enter')
    await expect(page.getByText('Bad gateway')).toBeVisible()
  }

  const sendAgain = async (page, log) => {
    await expect(nameBox(page)).toHaveValue('Jam')
    await idle(page)
    await nameBox(page).press('Enter')
    await expectSaved(page)
    expect(await log()).toEqual({ posts: 2, saved: ['Jam'] })
  }

  test('a reload makes one record', async ({ page }) => {
    const log = await start(page, 'native/leaves?lose=1')
    await loseReply(page)
    await page.reload()
    await expectSaved(page)
    expect(await log()).toEqual({ posts: 2, saved: ['Jam'] })
  })

  test('Back and Submit make one record', async ({ page }) => {
    const log = await start(page, 'native/leaves?lose=1')
    await loseReply(page)
    await page.goBack()
    await sendAgain(page, log)
  })

  test('other text makes another record', async ({ page }) => {
    const log = await start(page, 'native/leaves?lose=1')
    await loseReply(page)
    await page.goBack()
    await idle(page)
    await nameBox(page).fill('Honey')
    await page.keyboard.press('Enter')
    await expectSaved(page)
    expect(await log()).toEqual({ posts: 2, saved: ['Jam', 'Honey'] })
  })

  test.describe('with scripts', () => {
    test.skip(({ scripts }) => !scripts, 'These need a draft or htmx')

    for (const hasRow of [false, true]) {
      const how = hasRow ? 'drawn again' : 'put in place'
      test(`a draft that is ${how} on a new page makes one record`, async ({ page }) => {
        const log = await start(page, 'native/leaves?lose=1')
        const items = page.getByRole('textbox', { name: /^Item/ })
        if (hasRow) {
          await page.getByRole('button', { name: /^Add/ }).click()
          await items.nth(1).fill('Lid')
        }
        await loseReply(page)
        await page.goBack()
        await idle(page)
        await page.reload()
        await expect(items).toHaveCount(hasRow ? 2 : 1)
        await sendAgain(page, log)
      })
    }

    test('a second submit by htmx makes one record', async ({ page }) => {
      const log = await start(page, 'htmx/leaves?lose=1')
      await page.keyboard.press('Enter')
      await expect(page.locator('[data-hf-notice]')).not.toBeEmpty()
      await sendAgain(page, log)
    })

    test('so does one whose connection dropped', async ({ page, allowErrors }) => {
      allowErrors(/ERR_FAILED|Failed to fetch|^htmx:/)
      const log = await start(page, 'htmx/leaves')
      const drop = (route) => route.fetch().then(() => route.abort())
      await page.route(/leaves$/, drop, { times: 1 })
      await page.keyboard.press('Enter')
      await expect(page.locator('[data-hf-notice]')).not.toBeEmpty()
      await sendAgain(page, log)
    })
  })
})

test.describe('a page that stays', () => {
  test.skip(({ scripts }) => !scripts, 'Only the script knows that it was accepted')

  for (const path of ['htmx/stays', 'native/stays', 'native/downloads']) {
    test(`can send the same again, at ${path}`, async ({ page }) => {
      const log = await start(page, path)
      const id = await page.locator('[name=_page]').inputValue()
      for (const posts of [1, 2, 3]) {
        await press(page, 'Submit')
        await untilReleased(page, log, posts)
      }
      expect(await log()).toEqual({ posts: 3, saved: ['Jam', 'Jam', 'Jam'] })
      await expect(page.locator('[name=_page]')).toHaveValue(new RegExp(`^${id}\\.\\w+$`))
    })
  }

  test('after Stop sends a repeat', async ({ page }) => {
    const log = await start(page, 'native/leaves?slow=1')
    // In one call, because Playwright cannot reach a page that is navigating.
    await submitButton(page).evaluate(async (button) => {
      button.click()
      while ((await (await fetch('../log')).json()).posts === 0);
      stop()
    })
    await press(page, 'Submit')
    await expectSaved(page)
    expect(await log()).toEqual({ posts: 2, saved: ['Jam'] })
  })

  test('takes a double click for one submit, however quick the reply', async ({ page }) => {
    const log = await start(page, 'htmx/stays')
    await submitButton(page).hover()
    await click(page, 1)
    await untilReleased(page, log, 1)
    await click(page, 2)
    await idle(page)
    expect(await log()).toEqual({ posts: 1, saved: ['Jam'] })
  })

  test('keeps its id and its draft if a login page answers', async ({ page }) => {
    await start(page, 'htmx/stays')
    const id = await page.locator('[name=_page]').inputValue()
    await page.route(/stays$/, (route) => route.fulfill({ body: 'Log in' }), { times: 1 })
    await page.keyboard.press('Enter')
    await expect(page.locator('[data-hf-notice]')).not.toBeEmpty()
    await page.reload()
    await expect(nameBox(page)).toHaveValue('Jam')
    await expect(page.locator('[name=_page]')).toHaveValue(id)
  })
})
