import { choose, expectData, hold, press } from './support/forms.ts'
import { expect, expectClean, idle, test, update } from './support/test.ts'

const URL = '/fixtures/chain'
const optionsOf = (within, label) => within.getByLabel(label).locator('option')
const fill = async (page) => {
  await choose(page, 'Country', 'A')
  await choose(page, 'Region', 'A1')
  await page.getByLabel('City').selectOption('A-A1-x')
}

for (const path of ['', '/elsewhere', '/inherit', '/tagless', '/token']) {
  test(`a chain works at ${URL}${path}, and sends no password on the way`, async ({ page }) => {
    const fragments = []
    page.on('request', (r) => r.url().includes('_form=') && fragments.push(r.url() + r.postData()))
    await page.goto(URL + path)
    await page.getByLabel('Secret').evaluate((input) => input.setAttribute('value', 'hunter2'))
    await fill(page)
    await idle(page)
    expect(fragments.join()).not.toContain('hunter2')
    expect(page.url()).not.toContain('?')
    await press(page, 'Submit')
    await expectData(page, { country: 'A', region: 'A1', city: 'A-A1-x' })
  })
}

test('the default page is clean, blank and failed', async ({ page }) => {
  await page.goto(`${URL}/plain`)
  await expectClean(page)
  await press(page, 'Submit')
  await expect(page.getByText('There is a problem')).toBeVisible()
  await expectClean(page)
})

test('changing the first level refreshes all below, with no error @main', async ({ page }) => {
  await page.goto(URL)
  await fill(page)
  await choose(page, 'Country', 'B')
  await expect(optionsOf(page, 'Region')).toHaveText(['Choose…', 'B1', 'B2', 'Both'])
  await expect(optionsOf(page, 'City')).toHaveText(['Choose…'])
  await expect(page.locator('[aria-invalid], [data-hf-error] *')).toHaveCount(0)
})

test('a child that is still offered stays', async ({ page }) => {
  await page.goto(URL)
  await choose(page, 'Country', 'A')
  await choose(page, 'Region', 'Both')
  await choose(page, 'Country', 'B')
  await expect(page.getByLabel('Region')).toHaveValue('Both')
  await expect(optionsOf(page, 'City')).toHaveText(['Choose…', 'B-Both-x', 'B-Both-y'])
})

test('checkboxes are a parent, and radios a child', async ({ page }) => {
  await page.goto(`${URL}/many`)
  await page.getByLabel('red', { exact: true }).check()
  await update(page)
  await page.getByLabel('dark red').check()
  await page.getByLabel('green', { exact: true }).check()
  await update(page)
  await expect(page.getByRole('radio')).toHaveCount(2)
  await expectClean(page)
  await press(page, 'Submit')
  await expectData(page, { tags: ['red', 'green'], shade: 'dark red' })
})

test('one form twice keeps its copies apart', async ({ page }) => {
  await page.goto(`${URL}/twice`)
  const [first, second] = ['First', 'Second'].map((name) => page.getByRole('form', { name }))
  await choose(second, 'Country', 'B')
  await expect(optionsOf(second, 'Region')).toHaveCount(4)
  await expect(optionsOf(first, 'Region')).toHaveCount(1)
  await press(second, 'Submit')
  await expect(second.getByText('There is a problem')).toBeVisible()
  await expect(first.getByText('There is a problem')).toHaveCount(0)
  await expectClean(page)
})

test('a tree gives defaults, and disables or hides an empty child', async ({ page }) => {
  await page.goto('/tree-chain')
  const morning = page.getByRole('group', { name: 'Morning' })
  const pick = async (within, label, option) => {
    await within.getByLabel(label).selectOption(option)
    await update(page)
  }
  await expect(morning.getByLabel('Style')).toBeDisabled()
  await pick(morning, 'Drink', 'Coffee')
  await expect(morning.getByRole('group', { name: 'Cup' })).toBeHidden()
  await pick(morning, 'Style', 'Latte')
  await expect(morning.getByLabel('Regular')).toBeChecked()
  await pick(page.getByRole('group', { name: 'Afternoon' }), 'Drink', 'Water')
  await press(page, 'Submit')
  await expectData(page, {
    morning: { drink: 'Coffee', style: 'Latte', cup: 'Regular' },
    afternoon: { drink: 'Water', style: null, cup: null },
  })
})

test('reset brings back the saved chain @main', async ({ page, scripts }) => {
  await page.goto(`${URL}/saved`)
  await page.getByLabel('Country').selectOption('B')
  await idle(page)
  await expect(page.getByLabel('Region')).toHaveValue(scripts ? '' : 'A2')
  await press(page, 'Reset')
  await idle(page)
  await press(page, 'Submit')
  await expectData(page, { country: 'A', region: 'A2', city: 'A-A2-y' })
})

test.describe('with scripts', () => {
  test.skip(({ scripts }) => !scripts, 'these are races and failures of fragment requests')

  test('a slow reply shows as busy, and loses to a later one @main', async ({ page }) => {
    await page.goto(URL)
    const release = await hold(page, /country=A/)
    await page.getByLabel('Country').selectOption('A')
    await expect(page.getByLabel('Region')).toHaveCSS('opacity', '0.5')
    await page.getByLabel('Country').selectOption('B')
    await expect(optionsOf(page, 'Region').nth(1)).toHaveText('B1')
    release()
    await idle(page)
    await expect(optionsOf(page, 'Region').nth(1)).toHaveText('B1')
    await expect(page.getByText('could not be reached')).toHaveCount(0)
  })

  test('all descendants ask at once', async ({ page }) => {
    await page.goto(URL)
    await fill(page)
    const release = await hold(page, /_options/)
    const both = ['region', 'city'].map((name) =>
      page.waitForRequest(new RegExp(`_options=${name}&.*country=B`)),
    )
    await page.getByLabel('Country').selectOption('B')
    expect(await Promise.all(both)).toHaveLength(2)
    release()
  })

  test('autofill of parent and child together leaves them agreeing', async ({ page }) => {
    await page.goto(`${URL}/saved`)
    await idle(page)
    await page.evaluate(() => {
      for (const [name, value] of [
        ['country', 'B'],
        ['region', 'Both'],
      ]) {
        const select = document.querySelector(`[name=${name}]`)
        select.value = value
        select.dispatchEvent(new Event('change', { bubbles: true }))
      }
    })
    await idle(page)
    await expect(page.getByLabel('Region')).toHaveValue('Both')
    await expect(optionsOf(page, 'City').nth(1)).toHaveText('B-Both-x')
  })

  for (const way of ['Back', 'reload']) {
    test(`parent and options agree after ${way}`, async ({ page }) => {
      await page.goto(`${URL}/saved`)
      await choose(page, 'Country', 'B')
      await choose(page, 'Region', 'B1')
      if (way === 'Back') await page.goto(`${URL}/many`)
      await (way === 'Back' ? page.goBack() : page.reload())
      const country = 'B'
      await expect(page.getByLabel('Country')).toHaveValue(country)
      await expect(optionsOf(page, 'Region').nth(1)).toHaveText(`${country}1`)
      await idle(page)
      await expect(page.getByLabel('Region')).toHaveValue('B1')
      await expect(optionsOf(page, 'City').last()).toHaveText('B-B1-y')
    })
  }

  test('Back does not move a tick to another option', async ({ page }) => {
    await page.goto(`${URL}/many?saved`)
    await page.getByLabel('blue', { exact: true }).uncheck()
    await idle(page)
    await page.getByLabel('dark green').check()
    await page.goto(URL)
    await page.goBack()
    await expect(page.getByRole('radio')).toHaveCount(2)
    await expect(page.getByLabel('dark red')).not.toBeChecked()
  })

  test('typing during a check keeps text and caret, and ends on the last verdict', async ({
    page,
  }) => {
    await page.goto(URL)
    const release = await hold(page, /code=bad$/)
    const code = page.getByLabel('Code')
    await code.fill('bad')
    await code.blur()
    await code.press('Home')
    await code.pressSequentially('not ')
    release()
    await idle(page)
    await expect(page.getByText(/is wrong|could not be reached/)).toHaveCount(0)
    await expect(code).toHaveValue('not bad')
    expect(await code.evaluate((input) => input.selectionStart)).toBe(4)
    await code.fill('bad two')
    await code.blur()
    await expect(page.getByText('bad two is wrong')).toBeVisible()
  })

  test('one slow click submits, though a verdict arrives while the button is down', async ({
    page,
  }) => {
    await page.goto(`${URL}/saved`)
    await page.getByLabel('Code').fill('bad')
    await page.getByRole('button', { name: 'Submit' }).hover()
    await page.mouse.down()
    await expect(page.getByText('bad is wrong')).toBeAttached()
    await page.mouse.up()
    await expect(page.getByText('There is a problem')).toBeVisible()
  })

  test('a click submits though the notice goes from under a scrolled page', async ({
    page,
    allowErrors,
  }) => {
    allowErrors(/status of 500/)
    await page.setViewportSize({ width: 600, height: 400 })
    await page.goto(`${URL}/saved`)
    await page.route(/_validate=secret/, (route) => route.fulfill({ status: 500 }))
    await page.getByLabel('Secret').fill('x')
    await page.getByLabel('Code').fill('fine')
    await expect(page.getByText('could not be reached')).toBeVisible()
    await page.evaluate(() => scrollTo(0, document.body.scrollHeight))
    await page.getByRole('button', { name: 'Submit' }).click({ delay: 300 })
    await expectData(page, { code: 'fine' })
  })

  const failures = {
    'a 500': (route) => route.fulfill({ status: 500, body: '<option>Server trouble</option>' }),
    'a login redirect': (route) =>
      route.fulfill({ status: 302, headers: { Location: `${URL}/login` } }),
    'no network': (route) => route.abort(),
  }
  for (const [name, fail] of Object.entries(failures)) {
    test(`${name} shows a notice and changes nothing else`, async ({ page, allowErrors }) => {
      allowErrors(/status of 500|ERR_FAILED|htmx|Failed to fetch/)
      await page.goto(`${URL}/saved`)
      await page.getByLabel('Code').fill('typed')
      await page.route(/_options=/, fail)
      await choose(page, 'Country', 'B')
      await expect(page.getByText('could not be reached')).toBeVisible()
      await expect(page.getByRole('button', { name: 'Update', exact: true })).toBeVisible()
      await expect(page.getByText(/Server trouble|Please log in/)).toHaveCount(0)
      await expect(page.getByLabel('Code')).toHaveValue('typed')
      await press(page, 'Submit')
      await expect(
        page.getByRole('link', { name: /Region must be one of the options/ }),
      ).toBeVisible()
    })
  }

  test('a list that failed to load is tried again with the next request', async ({
    page,
    allowErrors,
  }) => {
    allowErrors(/status of 500/)
    await page.goto(URL)
    await page.route(/_options=/, failures['a 500'])
    await choose(page, 'Country', 'B')
    await page.unrouteAll()
    await page.getByLabel('Code').fill('typed')
    await page.getByLabel('Code').blur()
    await expect(optionsOf(page, 'Region')).toHaveCount(4)
    await expect(page.getByText('could not be reached')).toHaveCount(0)
  })

  test('without our script, what htmx inherits does no harm', async ({ page, allowErrors }) => {
    allowErrors(/ERR_FAILED/)
    await page.route(/\/forms[^/]*\.js/, (route) => route.abort())
    await page.goto(`${URL}/inherit`)
    await choose(page, 'Country', 'B')
    expect(page.url()).not.toContain('?')
    await expect(optionsOf(page, 'Region').first()).toHaveText('Choose…')
    await press(page, 'Update')
    await expect(optionsOf(page, 'Region')).toHaveCount(4)
  })

  test('the Update button stays when htmx is blocked', async ({ page, allowErrors }) => {
    allowErrors(/ERR_FAILED/)
    await page.route(/\/htmx[^/]*\.js/, (route) => route.abort())
    await page.goto(URL)
    await page.getByLabel('Country').selectOption('B')
    await press(page, 'Update')
    await expect(optionsOf(page, 'Region')).toHaveCount(4)
  })
})
