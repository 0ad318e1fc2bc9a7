// What the person has not seen is shown before it is saved, unless it was merely on its way.
import { expectData, hold, requestFor, submitByKey, summaryOf } from './support/forms.ts'
import { expect, expectClean, idle, test, update } from './support/test.ts'

const NOT_YET = 'Nothing has been saved yet'
const FRAGMENTS = /&_(options|when|rows)=/

/** Gives a function that changes what the shop charges and offers. */
const open = async (page, path, shop = {}) => {
  const base = `/fixtures/unseen/${crypto.randomUUID()}`
  const change = (data) => page.request.post(base, { data })
  await change(shop)
  await page.goto(`${base}/${path}`)
  await idle(page)
  return change
}

const type = async (page, label, text) => {
  await page.getByLabel(label, { exact: true }).selectText()
  await page.keyboard.type(text)
}

const enter = async (page, label, text) => {
  await type(page, label, text)
  await page.keyboard.press('Tab')
  await update(page)
}

const nextPending = async (page) => {
  const request = await page.waitForRequest(
    (request) => request.method() === 'POST' && !request.url().includes('_form='),
  )
  return new URLSearchParams(request.postData()).getAll('_pending')
}

test('a price that rose while the page was open is shown first @main', async ({ page }) => {
  const change = await open(page, 'native/total')
  await enter(page, 'Quantity', '2')
  await expect(page.getByLabel('Total')).toHaveText('200')
  await change({ price: 150 })
  await submitByKey(page)
  await expect(summaryOf(page)).toContainText(NOT_YET)
  await expect(summaryOf(page)).toContainText('Total is now “300”')
  await expect(page.getByLabel('Total')).toHaveText('300')
  await expectClean(page)
  await submitByKey(page)
  await expectData(page, { quantity: 2, total: 300 })
})

test.describe('with scripts off, a submit first shows', () => {
  test.skip(({ scripts }) => scripts, 'The script fetches these')

  for (const [what, path, line, data] of [
    ['a new total', 'total', 'Total is now “300”', { total: 300 }],
    ['a new prefill', 'prefill', 'Boxes is now “6”', { boxes: 6 }],
    ['a question that it reveals', 'reveal', 'Insured is now shown', { insured: true }],
  ]) {
    test(what, async ({ page }) => {
      await open(page, `native/${path}`)
      await type(page, 'Quantity', '3')
      await page.keyboard.press('Enter')
      await expect(summaryOf(page)).toContainText(NOT_YET)
      await expect(summaryOf(page)).toContainText(line)
      await expectClean(page)
      await submitByKey(page)
      await expectData(page, { quantity: 3, ...data })
    })
  }
})

test.describe('with scripts', () => {
  test.skip(({ scripts }) => !scripts, 'Only the script fetches parts of a form')

  const quickSubmits = [
    ...['native', 'htmx', 'prefixed'].flatMap((way) => [
      [`${way}/total`, 'total', { total: 300 }],
      [`${way}/prefill`, 'boxes', { boxes: 6 }],
      [`${way}/reveal`, 'insured', { insured: true }],
    ]),
    ['stand-in/total', 'total', { total: 300 }],
  ]

  for (const [path, name, data] of quickSubmits) {
    test(`Enter does not wait for what is on its way, at ${path}`, async ({ page }) => {
      await open(page, path)
      await hold(page, FRAGMENTS)
      await type(page, 'Quantity', '3')
      const [pending] = await Promise.all([nextPending(page), page.keyboard.press('Enter')])
      expect(pending).toEqual([name])
      await expectData(page, { quantity: 3, ...data })
    })
  }

  for (const way of ['native', 'htmx']) {
    test(`a ${way} submit does not wait for the rows that share a parent`, async ({ page }) => {
      await open(page, `${way}/rows`)
      await page.getByLabel('Name').fill('Jam')
      await hold(page, FRAGMENTS)
      await type(page, 'Quantity', '3')
      const [pending] = await Promise.all([nextPending(page), page.keyboard.press('Enter')])
      expect(pending).toEqual(['lines'])
      await expectData(page, { lines: [{ name: 'Jam', total: 300 }] })
    })
  }

  test('a request that replaced another is still on its way', async ({ page }) => {
    await open(page, 'native/total')
    await hold(page, FRAGMENTS)
    for (const quantity of ['2', '3']) {
      await type(page, 'Quantity', quantity)
      await Promise.all([page.waitForRequest(FRAGMENTS), page.keyboard.press('Tab')])
    }
    await submitByKey(page)
    await expectData(page, { total: 300 })
  })

  test('so is one that is asked again after a late reply', async ({ page }) => {
    await open(page, 'native/total')
    const releaseFirst = await hold(page, /_options.*quantity=2/)
    await hold(page, /_options.*quantity=3/)
    await type(page, 'Quantity', '2')
    await page.keyboard.press('Tab')
    // As autofill may do it, with no `change`.
    await page.getByLabel('Quantity').evaluate((box) => {
      box.value = '3'
      box.dispatchEvent(new Event('input', { bubbles: true }))
    })
    await Promise.all([requestFor(page, /_options.*quantity=3/), releaseFirst()])
    await submitByKey(page)
    await expectData(page, { total: 300 })
  })

  test('a total that failed to load is shown first', async ({ page, allowErrors }) => {
    allowErrors(/ERR_FAILED|Failed to fetch|^htmx:/)
    await open(page, 'native/total')
    await page.route(FRAGMENTS, (route) => route.abort())
    await enter(page, 'Quantity', '3')
    await submitByKey(page)
    await expect(summaryOf(page)).toContainText('Total is now “300”')
  })

  test('a page that stays forgets what was on its way', async ({ page, allowErrors }) => {
    allowErrors(/status of 503|^Response Status Error|^htmx/)
    const change = await open(page, 'htmx/total')
    const release = await hold(page, FRAGMENTS)
    await page.route(/\/total$/, (route) => route.fulfill({ status: 503 }), { times: 1 })
    await type(page, 'Quantity', '3')
    await page.keyboard.press('Enter')
    await expect(page.locator('[data-hf-notice]')).not.toBeEmpty()
    await expect(page.locator('[name=_pending]')).toHaveCount(0)
    release()
    await expect(page.getByLabel('Total')).toHaveText('300')
    await idle(page)
    await change({ price: 150 })
    await page.keyboard.press('Enter')
    await expect(summaryOf(page)).toContainText('Total is now “450”')
  })

  test('a total that has moved does not make a form unsaved', async ({ page }) => {
    const change = await open(page, 'warn')
    await enter(page, 'Quantity', '2')
    await change({ price: 150 })
    await enter(page, 'Quantity', '1')
    await expect(page.getByLabel('Total')).toHaveText('150')
    const isWarned = () => !dispatchEvent(new Event('beforeunload', { cancelable: true }))
    expect(await page.evaluate(isWarned)).toBe(false)
  })

  test('a hidden field holds only what was entered', async ({ page }) => {
    await open(page, 'held')
    await page.getByLabel('Gift').check()
    await page.getByLabel('Name').fill('Ann')
    await page.getByLabel('Gift').uncheck()
    await expect(page.locator('[name$=_held]')).toHaveValue('[["wrapping.name","Ann"]]')
  })

  test.describe('a draft is put back with no redraw', () => {
    const expectRestored = async (page, total) => {
      const redraws = []
      const note = (request) => /_action=update/.test(request.postData()) && redraws.push(request)
      page.on('request', note)
      await page.reload()
      await expect(page.getByLabel('Name')).toHaveValue('Jam')
      await expect(page.getByLabel('Total')).toHaveText(`${total}`)
      await idle(page)
      page.off('request', note)
      expect(redraws).toHaveLength(0)
    }

    test.beforeEach(async ({ page }) => {
      await open(page, 'native/total')
      await enter(page, 'Name', 'Jam')
      await enter(page, 'Quantity', '2')
    })

    test('and keeps its page id', async ({ page }) => {
      const id = await page.locator('[name=_page]').inputValue()
      await expectRestored(page, 200)
      await expect(page.locator('[name=_page]')).toHaveValue(id)
      await submitByKey(page)
      await expectData(page, { name: 'Jam', total: 200 })
    })

    test('if version 0.2 stored it', async ({ page }) => {
      await page.evaluate(() =>
        addEventListener('pagehide', () => {
          const key = Object.keys(sessionStorage).find((key) => key.startsWith('hf-draft'))
          sessionStorage[key] =
            '[["_form","order"],["_locale","en"],["name","Jam"],["quantity","4"]]'
        }),
      )
      await expectRestored(page, 400)
      await expect(page.locator('[name=_page]')).toHaveValue(/[\da-f-]{36}$/)
      await submitByKey(page)
      await expectData(page, { name: 'Jam', total: 400 })
    })
  })
})

test.describe('an option that is disabled', () => {
  test('stays ticked and counted if the record has it', async ({ page }) => {
    await open(page, 'booked', { withdrawn: ['Parking'] })
    const expectBill = async (bill) => {
      await expect(page.getByLabel('Bill')).toHaveText(bill)
      await expect(page.getByLabel('Parking')).toBeChecked()
      await expect(page.getByLabel('Parking')).toBeDisabled()
    }
    await expectBill('30')
    await expectClean(page)
    await enter(page, 'Nights', '2')
    await expectBill('60')
    await page.getByLabel('Sauna').press('Space')
    await update(page)
    await expectBill('140')
    await submitByKey(page)
    await expectData(page, { extras: ['Breakfast', 'Parking', 'Sauna'], bill: 140 })
  })

  const tickAndWithdraw = async (page) => {
    const change = await open(page, 'booking')
    await enter(page, 'Nights', '1')
    await page.getByLabel('Breakfast').press('Space')
    await page.getByLabel('Parking').press('Space')
    await update(page)
    await expect(page.getByLabel('Bill')).toHaveText('30')
    await change({ withdrawn: ['Parking'] })
  }

  const expectToldAndDropped = async (page) => {
    await expect(page.getByRole('group', { name: 'Extras' })).toContainText(/offer/)
    await expect(page.getByLabel('Parking')).toBeDisabled()
    await expect(page.getByLabel('Parking')).not.toBeChecked()
    await expect(page.getByLabel('Breakfast')).toBeChecked()
  }

  test('while it is ticked is unticked by a submit, with a message', async ({ page }) => {
    await tickAndWithdraw(page)
    await submitByKey(page)
    await expectToldAndDropped(page)
    // A total is blank while its parent is refused, so the new one has yet to be seen.
    await submitByKey(page)
    await expect(summaryOf(page)).toContainText('Bill is now “10”')
    await submitByKey(page)
    await expectData(page, { extras: ['Breakfast'], bill: 10 })
  })

  test('while it is ticked is unticked by an update, with a message', async ({ page }) => {
    await tickAndWithdraw(page)
    await enter(page, 'Nights', '2')
    await expectToldAndDropped(page)
    await expect(page.getByLabel('Bill')).toHaveText('20')
    await expectClean(page)
    await submitByKey(page)
    await expectData(page, { extras: ['Breakfast'], bill: 20 })
  })
})

test('a list that was hidden while empty is asked about only if it stayed hidden', async ({
  page,
  javaScriptEnabled,
}) => {
  await open(page, 'beds')
  await type(page, 'Nights', '2')
  await page.keyboard.press('Tab')
  if (!javaScriptEnabled) {
    await submitByKey(page)
    await expect(summaryOf(page)).toContainText('Beds is now shown')
  }
  await page.getByLabel('Cot').press('Space')
  await submitByKey(page)
  await expectData(page, { nights: 2, beds: ['Cot'] })
})
