import { expect, test } from '../../e2e/support/test.ts'

const press = (page) => page.locator('main .hf-primary-button').click()

const submit = async (page) => {
  await press(page)
  return JSON.parse(
    await page.getByRole('region', { name: 'Submitted data' }).locator('pre').innerText(),
  )
}

test('the browser lets through a URL with no scheme and an international address', async ({
  page,
}) => {
  await page.goto('/url')
  await page.getByLabel('Website').fill('example.com/a')
  await page.getByLabel('Server').fill('http://192.0.2.7/')
  expect(await submit(page)).toEqual({
    website: 'https://example.com/a',
    server: 'http://192.0.2.7/',
  })
  await page.goto('/email')
  await page.getByRole('textbox', { name: 'Email' }).fill('name@bücher.example')
  const colleague = page.getByLabel('Colleague')
  await colleague.fill('zoë@bücher.example')
  await expect(page.locator('main input:invalid')).toHaveCount(0)
  const data = await submit(page)
  expect(data.colleague).toBe('zoë@bücher.example')
  expect(data.email).toMatch(/^name@(bücher|xn--bcher-kva)\.example$/)
})
