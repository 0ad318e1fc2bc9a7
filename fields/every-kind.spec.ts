import { expect, expectClean, idle, test, update } from '../e2e/support/test.ts'

const press = (page) => page.locator('main .hf-primary-button').click()

const submit = async (page) => {
  await press(page)
  return JSON.parse(
    await page.getByRole('region', { name: 'Submitted data' }).locator('pre').innerText(),
  )
}

for (const lang of ['en', 'de', 'fr', 'ja', 'ar']) {
  test(`every kind submits what it was given, in ${lang}`, async ({ page }) => {
    await page.goto(`/every-kind?lang=${lang}`)
    await expect(page.locator(`[lang=${lang}] form`).first()).toBeVisible()
    expect(await submit(page)).toMatchObject({
      words: { commaText: ['tea', 'green'], email: null, tel: null, color: null },
      numbers: {
        integer: 1250000,
        computed: 2500000,
        decimal: 0.125,
        money: '1234.50',
        slider: 40,
      },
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

test('yes, no and lists come back typed', async ({ page }) => {
  await page.goto('/yes-no')
  await page.getByRole('radio', { name: 'No' }).check()
  await idle(page)
  expect(await submit(page)).toEqual({ returning: false, inStock: null })
  await page.goto('/comma-select')
  await page.getByLabel('Sizes').selectOption(['S', 'XL'])
  expect(await submit(page)).toEqual({ sizes: 'S,XL' })
})
