import { expect, idle, test } from '../../e2e/support/test.ts'

const press = (page) => page.locator('main .hf-primary-button').click()

const submit = async (page) => {
  await press(page)
  return JSON.parse(
    await page.getByRole('region', { name: 'Submitted data' }).locator('pre').innerText(),
  )
}

test('German 1.5 is refused and kept, and 1,5 is read @main', async ({ page, scripts }) => {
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
