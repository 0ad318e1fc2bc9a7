import { example, press, submitted } from '../../e2e/support/gallery.ts'
import { expect, expectClean, test } from '../../e2e/support/test.ts'

test('a captcha is asked anew when wrong, and not again once right @main', async ({ page }) => {
  const live = await example(page, '/captcha')
  const answer = live.getByLabel('Spam check')
  await expect(answer).toHaveAccessibleDescription(/What is \d plus \d/)
  await answer.fill('0')
  await page.keyboard.press('Tab')
  await expect(live.getByRole('button', { name: 'Submit' })).toBeFocused()
  await press(page, 'Submit')
  await expect(answer).toHaveAccessibleDescription(/did not pass/)
  await expectClean(page)

  const [a, b] = (await live.getByText('What is').innerText()).match(/\d/g)
  await answer.fill(`${Number(a) + Number(b)}`)
  await press(page, 'Submit')
  await expect(answer).toHaveText('Passed')
  await expectClean(page)
  await live.getByLabel('Message').fill('Hello')
  await press(page, 'Submit')
  expect(await submitted(page)).toEqual({ message: 'Hello' })
})
