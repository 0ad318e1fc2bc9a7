import { choose, expectData, hold, press } from './support/forms.ts'
import { expect, expectClean, idle, test } from './support/test.ts'

const URL = '/fixtures/shared-parent'

test('rows follow a parent that they share', async ({ page }) => {
  await page.goto(`${URL}?count=2`)
  await page.getByLabel('Shelf').first().selectOption('Floor')
  await choose(page, 'Shop', 'South')
  await page.getByLabel('Shelf').last().selectOption('South shelf')
  await page.getByLabel('Aisle').last().fill('7')
  await expectClean(page)
  await press(page, 'Submit')
  await expectData(page, { items: [{ shelf: 'Floor' }, { shelf: 'South shelf', aisle: '7' }] })
})

test.describe('with scripts', () => {
  test.skip(({ scripts }) => !scripts, 'these are about fragment requests')

  test('100 rows of three fields weigh at most 250 kB', async ({ request }) => {
    const { length } = await (await request.get(`${URL}/plain?count=100`)).body()
    expect(length).toBeLessThanOrEqual(250_000)
  })

  test('one request serves the lists, conditions and checks of 100 rows', async ({ page }) => {
    await page.goto(`${URL}?count=100`)
    await idle(page)
    const sent = []
    page.on('request', (request) => sent.push(/_form=stock&(\w+)/.exec(request.url())?.[1]))
    await page.locator('#stock-shop').selectOption('South')
    await expect(page.locator('[name$=aisle]')).toHaveCount(100)
    await expect(page.locator('option[value="South shelf"]')).toHaveCount(100)
    await idle(page)
    expect(sent.sort()).toEqual(['_rows', '_validate'])
    await page.locator('#stock-shop').selectOption('West')
    await expect(page.getByText('West has only one')).toHaveCount(100)
    await expect(page.locator('[name$=aisle]')).toHaveCount(0)
  })

  test('lists say that they are loading, and a late reply undoes nothing', async ({ page }) => {
    await page.goto(`${URL}?count=2`)
    const shelf = page.getByLabel('Shelf').first()
    const release = await hold(page, /_rows=/)
    await page.getByLabel('Shop').selectOption('South')
    await expect(shelf).toHaveAttribute('aria-busy', 'true')
    await expect(page.locator('[data-hf-announcer]')).toHaveText('Loading…')
    await shelf.selectOption('Floor')
    release()
    await expect(shelf).toContainText('South shelf')
    await expect(shelf).toHaveValue('Floor')
    await expect(shelf).not.toHaveAttribute('aria-busy')
  })

  test('an error in a row describes its control, and is spoken', async ({ page }) => {
    await page.goto(`${URL}?count=1`)
    await page.getByLabel('Quantity').fill('many')
    await page.keyboard.press('Tab')
    await expect(page.getByLabel('Quantity')).toHaveAccessibleDescription(/^Error: Quantity/)
    await expect(page.locator('#stock-items-0-quantity-_error')).toHaveAttribute(
      'aria-live',
      'polite',
    )
  })

  test('a field in a row comes back with its text, and is still validated', async ({ page }) => {
    await page.goto(`${URL}?count=2`)
    await choose(page, 'Shop', 'South')
    await page.getByLabel('Aisle').last().fill('7')
    await choose(page, 'Shop', 'North')
    await choose(page, 'Shop', 'South')
    await expect(page.getByLabel('Aisle').last()).toHaveValue('7')
    const verdict = page.waitForRequest(/_validate=items.1.aisle/)
    await page.getByLabel('Aisle').last().fill('8')
    await page.keyboard.press('Tab')
    await verdict
  })
})
