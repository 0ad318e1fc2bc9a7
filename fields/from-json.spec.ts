import { example, press, submitted } from '../e2e/support/gallery.ts'
import { expect, test, update } from '../e2e/support/test.ts'

test('a form made from data follows its conditions', async ({ page }) => {
  const live = await example(page, '/from-data')
  await expect(live.getByLabel('Distance')).toHaveCount(0)
  await live.getByLabel('By bicycle').check()
  await update(live)
  await live.getByLabel('Distance').fill('7')
  await press(page, 'Submit')
  expect(await submitted(page)).toEqual({ travel: 'By bicycle', distance: 7, passengers: null })
})
