import { expectData, press } from '../../e2e/support/forms.ts'
import { expect, expectClean, test } from '../../e2e/support/test.ts'

test('a removal that the save refuses can be undone, and the rest stays', async ({ page }) => {
  await page.goto('/fixtures/in-use')
  await page.getByLabel('Title').fill('Brunch')
  await press(page, 'Remove Item 2')
  await expect(page.getByLabel('Name')).toHaveCount(2)
  await press(page, 'Remove Item 1')
  await press(page, 'Submit')
  await expect(page.getByRole('link', { name: 'The jam has been shipped' })).toBeVisible()
  await expectClean(page)

  await press(page, /Undo.*Item 2 removed/)
  await expect(page.getByLabel('Name')).toHaveCount(2)
  await press(page, 'Submit')
  await expectData(page, {
    title: 'Brunch',
    items: [
      { id: 2, name: 'Jam' },
      { id: 3, name: 'Honey' },
    ],
  })
})
