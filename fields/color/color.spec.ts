import { expect, expectClean, test } from '../../e2e/support/test.ts'

const submit = async (page) => {
  await page.locator('main .hf-primary-button').click()
  return JSON.parse(
    await page.getByRole('region', { name: 'Submitted data' }).locator('pre').innerText(),
  )
}

const text = (page, name) => page.getByRole('textbox', { name, exact: true })
const picker = (page, name) => page.getByLabel(`Pick a colour for “${name}”`)

test('one colour is cleared and a blank one is picked', async ({ page, scripts }) => {
  await page.goto('/color')
  await expectClean(page)
  await text(page, 'Accent').clear()
  await picker(page, 'Background').fill('#000000')
  await expect(text(page, 'Background')).toHaveValue(scripts ? '#000000' : '')
  expect(await submit(page)).toEqual({ accent: null, background: '#000000' })
})

test('the picker follows the text, and a pick can be taken back', async ({ page, scripts }) => {
  test.skip(!scripts, 'The two are in step only with the script')
  await page.goto('/color')
  await text(page, 'Accent').fill('F00')
  await expect(picker(page, 'Accent')).toHaveValue('#ff0000')
  await picker(page, 'Background').fill('#123456')
  await text(page, 'Background').clear()
  expect(await submit(page)).toEqual({ accent: '#ff0000', background: null })
})
