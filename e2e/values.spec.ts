import { expect, expectClean, idle, test, update } from './support/test.ts'

const press = (page) => page.locator('main .hf-primary-button').click()

const submit = async (page) => {
  await press(page)
  return JSON.parse(
    await page.getByRole('region', { name: 'Submitted data' }).locator('pre').innerText(),
  )
}

const birthMenus = (page) => {
  const group = page.getByRole('group', { name: 'Date of birth' })
  const choose = async (unit, label) => {
    await group.getByLabel(unit).selectOption({ label })
    await update(page)
  }
  return { group, choose, day: group.getByLabel('Day') }
}

for (const lang of ['en', 'de', 'fr', 'ja', 'ar']) {
  test(`every kind submits what it was given, in ${lang}`, async ({ page }) => {
    await page.goto(`/every-kind?lang=${lang}`)
    await expect(page.locator(`[lang=${lang}] form`).first()).toBeVisible()
    expect(await submit(page)).toMatchObject({
      words: { commaText: ['tea', 'green'], email: null },
      numbers: { integer: 1250000, decimal: 0.125, money: '1234.50', slider: 40 },
      dates: {
        date: '2024-02-26',
        time: '13:05',
        dateTime: '2024-02-26T13:05',
        duration: 'PT1H30M',
        dateSelect: '2024-02-29',
      },
      choices: { boolean: null, commaSelect: null },
    })
  })
}

test('the page of every kind is valid and accessible', async ({ page }) => {
  test.slow()
  await page.goto('/every-kind')
  await page.getByLabel('Ask me a captcha').check()
  await update(page)
  await expect(page.locator('[name^=captcha]:visible').first()).toBeVisible()
  await expectClean(page)
})

test('German 1.5 is refused and kept, and 1,5 is read', async ({ page, scripts }) => {
  await page.goto('/decimal?lang=de')
  const weight = page.getByLabel('Weight in kg')
  await weight.fill('1.5')
  await (scripts ? weight.blur() : press(page))
  await expect(weight).toHaveAccessibleDescription(/12\.345,6/)
  await expect(weight).toHaveValue('1.5')
  await weight.fill('1,5')
  expect(await submit(page)).toEqual({ weight: 1.5, latitude: -33.8688 })
})

test('money takes a pasted price and full-width digits', async ({ page }) => {
  await page.goto('/money')
  await expect(page.getByLabel('Price')).toHaveAccessibleDescription('EUR')
  await page.getByLabel('Price').fill('€ 2,500.5\t')
  await page.getByLabel('Fare').fill('￥１，２００')
  expect(await submit(page)).toEqual({ price: '2500.50', fare: '1200' })
})

test('the browser lets through a URL with no scheme and an international address', async ({
  page,
}) => {
  await page.goto('/url')
  await page.getByLabel('Website').fill('example.com/a')
  expect(await submit(page)).toEqual({ website: 'https://example.com/a' })
  await page.goto('/email')
  await page.getByRole('textbox', { name: 'Email' }).fill('name@bücher.example')
  expect((await submit(page)).email).toMatch(/^name@(bücher|xn--bcher-kva)\.example$/)
})

test('a slider moves by its step, and its readout is right or absent', async ({
  page,
  scripts,
}) => {
  await page.goto('/slider')
  const slider = page.getByRole('slider', { name: 'Temperature' })
  const readout = page.locator('[data-hf-slider=vertical] output').filter({ visible: true })
  await slider.press('ArrowUp')
  await slider.blur()
  await expect(readout).toHaveText(scripts ? ['21'] : [])
  await idle(page)
  await page.goto('/integer')
  await page.goBack()
  await expect(slider).toHaveValue('21')
  await expect(readout).toHaveText(scripts ? ['21'] : [])
  expect(await submit(page)).toEqual({ volume: 40, temperature: 21 })
})

test.describe('in Los Angeles', () => {
  test.use({ timezoneId: 'America/Los_Angeles' })

  test('native controls give wall-clock values', async ({ page }) => {
    await page.goto('/date')
    await page.getByLabel('Arrival').fill('2026-05-10')
    await page.getByLabel('Issued').fill('3 apr 2024')
    expect(await submit(page)).toEqual({ arrival: '2026-05-10', issued: '2024-04-03' })
    await page.goto('/date-time')
    expect(await submit(page)).toEqual({ starts: '2026-11-01T01:30' })
    await page.goto('/time')
    await page.getByLabel('Appointment').fill('09:00')
    expect(await submit(page)).toEqual({ appointment: '09:00', finish: '13:05:09' })
  })
})

test('29, February, then 2024 gives the leap day, with no error on the way', async ({ page }) => {
  await page.goto('/date-select')
  const { group, choose, day } = birthMenus(page)
  await choose('Day', '29')
  await expect(group).not.toContainText('Error')
  await choose('Month', 'February')
  await expect(day.locator('option').last()).toHaveText('29')
  await choose('Year', '2024')
  await expectClean(page)
  expect(await submit(page)).toMatchObject({ born: '2024-02-29', expires: null })
})

test('a day that the month lacks is cleared, and then asked for', async ({ page }) => {
  await page.goto('/date-select')
  const { group, choose, day } = birthMenus(page)
  await choose('Day', '29')
  await choose('Month', 'February')
  await choose('Year', '2023')
  await expect(day).toHaveValue('')
  await expect(day.locator('option').last()).toHaveText('28')
  await press(page)
  await expect(group).toHaveAccessibleDescription(/Choose every part of Date of birth/)
  await expect(group.getByLabel('Year')).toHaveValue('2023')
  await page.getByRole('link', { name: 'Choose every part of Date of birth' }).click()
  await choose('Day', '28')
  expect(await submit(page)).toMatchObject({ born: '2023-02-28' })
})

test('yes, no and lists come back typed', async ({ page }) => {
  await page.goto('/yes-no')
  await page.getByRole('radio', { name: 'No' }).check()
  await idle(page)
  expect(await submit(page)).toEqual({ returning: false, inStock: null })
  await page.goto('/comma-select')
  await page.getByLabel('Sizes').selectOption(['S', 'XL'])
  expect(await submit(page)).toEqual({ sizes: 'S,XL' })
})

test('date menus work in a form written by hand', async ({ page }) => {
  await page.goto('/date-menus')
  await expectClean(page)
  await page.getByRole('group', { name: 'From' }).getByLabel('Month').selectOption('March')
  expect(await submit(page)).toMatchObject({
    'from.month': ['3'],
    'until.year': ['2005'],
    days: ['7', '6'],
  })
})
