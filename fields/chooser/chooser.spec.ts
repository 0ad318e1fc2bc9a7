import type { Page } from '@playwright/test'
import { choosers, combobox } from '../../e2e/support/chooser.ts'
import { hold, requestFor } from '../../e2e/support/forms.ts'
import { expect, expectClean, idle, test, update } from '../../e2e/support/test.ts'

const group = (page: Page, name: string) => page.getByRole('group', { name, exact: true })
const matches = (page: Page) => page.getByRole('listbox').getByRole('option')
const chips = (page: Page) => page.getByRole('toolbar').getByRole('button')
const announced = (page: Page) => page.locator('form [data-hf-announcer]')
const submit = (page: Page) => page.getByRole('button', { name: 'Submit' }).click()

const submitted = async (page: Page) => {
  await submit(page)
  return JSON.parse(await page.locator('.submitted pre').innerText())
}

const MUNICH = 2867714
const BERLIN = 2950159
const PARIS = 2988507

test.describe('over a database', () => {
  test.beforeEach(({ page }) => page.goto('/chooser'))

  test('picks one and many, across searches @main', async ({ page, scripts }) => {
    const { pick, search } = choosers(scripts)
    await pick(page, 'Start', 'muni', 'Munich, Bavaria')
    await pick(page, 'Stops', 'Berlin', /^Berlin, .*Berlin/)
    await pick(page, 'Stops', 'paris', 'Paris, Île-de-France')
    await search(page, 'Stops', 'paris')
    await expectClean(page)
    if (scripts) await page.keyboard.press('Escape')
    const data = await submitted(page)
    expect(data).toMatchObject({ country: null, start: MUNICH })
    expect(data.stops.toSorted()).toEqual([BERLIN, PARIS])
  })

  test('works by keyboard alone', async ({ page, scripts }) => {
    const box = scripts ? combobox(page, 'Start') : group(page, 'Start').getByRole('searchbox')
    await box.focus()
    await page.keyboard.type('Munich')
    if (scripts) {
      await expect(announced(page)).toHaveText('1 match')
      await expect(box).toBeFocused()
      await page.keyboard.press('Tab')
      await expect(combobox(page, 'Stops')).toBeFocused()
      await expect(box).toHaveValue('Munich, Bavaria')
    } else {
      await page.keyboard.press('Tab')
      await page.keyboard.press('Enter')
      await expect(box).toHaveAccessibleDescription('1 match')
      await expect(box).toBeFocused()
      for (const key of ['Tab', 'Tab', 'Space']) await page.keyboard.press(key)
    }
    expect((await submitted(page)).start).toBe(MUNICH)
  })

  test('as a parent, narrows its children and clears what no longer fits', async ({
    page,
    scripts,
  }) => {
    const { pick, search } = choosers(scripts)
    await pick(page, 'Start', 'Paris', 'Paris, Île-de-France')
    await pick(page, 'Country', 'united states', 'United States')
    await update(group(page, 'Country'), 'Search')
    if (scripts) await expect(combobox(page, 'Start')).toHaveValue('')
    await search(page, 'Start', 'Paris')
    await expect(page.getByLabel('Paris, Texas')).toHaveCount(1)
    await expect(page.getByLabel('Paris, Île-de-France')).toHaveCount(0)

    if (scripts) {
      await combobox(page, 'Country').clear()
      await page.keyboard.press('Tab')
      await idle(page)
    } else await page.getByLabel('None').check()
    await pick(page, 'Start', 'Pari', 'Paris, Île-de-France')
    expect(await submitted(page)).toEqual({ country: null, start: PARIS, stops: [], interests: [] })
  })

  test('a search that is left in the box stops the save', async ({ page, scripts }) => {
    const { pick, search, expectChoice } = choosers(scripts)
    await pick(page, 'Start', 'Munich', 'Munich, Bavaria')
    if (scripts) {
      await search(page, 'Stops', 'Berlin')
      await combobox(page, 'Stops').blur()
      await submit(page)
      await expect(combobox(page, 'Stops')).toHaveAttribute('aria-invalid', 'true')
      await combobox(page, 'Stops').click()
    } else {
      await group(page, 'Stops').getByRole('searchbox').fill('Berlin')
      await page.keyboard.press('Enter')
    }
    await expect(page.locator('#trip-stops-_error')).toContainText('Choose from the matches')
    await expect((scripts ? matches(page) : page.getByRole('checkbox')).first()).toBeVisible()
    await expectChoice(page, 'Start', 'Munich, Bavaria')
    await expectClean(page)
  })

  test('takes % as text, and says when there is nothing or more', async ({ page, scripts }) => {
    const { search } = choosers(scripts)
    const status = page.locator('#trip-start-_count')
    await search(page, 'Start', '%')
    await expect(status).toHaveText('Nothing matches “%”')
    await expect(status).toBeVisible()
    await search(page, 'Start', 'san')
    await expect(status).toContainText('Showing the first 10')
    await expect(scripts ? matches(page) : page.getByRole('radio')).toHaveCount(10)
  })

  test('the matches are for the last text, however late an earlier reply', async ({
    page,
    scripts,
  }) => {
    test.skip(!scripts, 'Only htmx sends requests that overlap')
    const release = await hold(page, /_search=Par(&|$)/)
    const box = combobox(page, 'Start')
    await Promise.all([requestFor(page, /_search=Par(&|$)/), box.fill('Par')])
    await box.fill('Munich')
    await expect(matches(page)).toHaveText(['Munich, Bavaria'])
    release()
    await idle(page)
    await expect(matches(page)).toHaveText(['Munich, Bavaria'])
    await expect(box).toHaveValue('Munich')
  })
})

test.describe('the combobox', () => {
  test.beforeEach(async ({ page, scripts }) => {
    test.skip(!scripts, 'With scripts off there are radio buttons')
    await page.goto('/fixtures/chooser')
  })

  test('Enter chooses what was typed, even ahead of the reply, and children follow', async ({
    page,
  }) => {
    const release = await hold(page, /_search=Lima/)
    await combobox(page, 'City').click()
    await page.keyboard.type('Lima')
    await page.keyboard.press('Enter')
    release()
    await expect(combobox(page, 'Airport')).toContainText('Lima Airport')
    await expect(combobox(page, 'City')).toHaveAttribute('aria-expanded', 'false')
    await page.keyboard.press('Enter')
    await expect(page.locator('.submitted pre')).toContainText('"city": "Lima"')
  })

  test('several choices can be entered ahead of their replies', async ({ page }) => {
    const release = await hold(page, /_search=/)
    await combobox(page, 'Tags').click()
    await page.keyboard.type('rust\nZig\n\nJavaS')
    release()
    await expect(chips(page)).toHaveText(['Rust', 'Zig'])
    await expect(combobox(page, 'Tags')).toHaveValue('JavaS')
    await expect(matches(page).first()).toHaveText('JavaScript')
  })

  test('a search alone is no unsaved change', async ({ page }) => {
    await page.goto('/fixtures/chooser/visits')
    await choosers(true).search(page, 'Cities', 'Trom')
    await page.keyboard.press('Escape')
    const warns = () => !dispatchEvent(new Event('beforeunload', { cancelable: true }))
    expect(await page.evaluate(warns)).toBe(false)
    await choosers(true).pick(page, 'Cities', 'Lima')
    expect(await page.evaluate(warns)).toBe(true)
    expect((await submitted(page)).cities).toEqual(['Oslo', 'Lima', 'Tromsø'])
  })

  test('never saves the old choice under new text', async ({ page }) => {
    await choosers(true).search(page, 'City', 'Quito')
    await page.keyboard.press('Enter')
    await submit(page)
    await expect(page.locator('#trip-city-_error')).toContainText('Choose from the matches')
    await expect(combobox(page, 'City')).toHaveValue('Quito')
    await combobox(page, 'City').press('Escape')
    await expect(combobox(page, 'City')).toHaveValue('Oslo')
    expect((await submitted(page)).city).toBe('Oslo')
  })

  test('arrows go round the list, and a choice is validated', async ({ page }) => {
    const box = combobox(page, 'Base')
    const active = page.getByRole('listbox').getByRole('option', { selected: true })
    await box.press('ArrowUp')
    await expect(active).toHaveText('Tromsø')
    for (let i = 0; i < 3; i++) await box.press('ArrowDown')
    await expect(active).toHaveText('Lima')
    await expect(box).toHaveAttribute('aria-activedescendant', await active.getAttribute('id'))
    await expectClean(page)
    await box.press('Enter')
    await expect(box).toHaveAccessibleDescription(/Lima is full/)
    await expect(box).toHaveAttribute('aria-invalid', 'true')
  })

  test('offers its suggestions again after a search', async ({ page }) => {
    await choosers(true).pick(page, 'Base', 'sao', 'São Paulo')
    await page.keyboard.press('ArrowDown')
    await expect(matches(page)).toHaveCount(5)
  })

  test('chips are one stop for Tab, and are removed by key or click', async ({ page }) => {
    const box = combobox(page, 'Tags')
    for (const tag of ['rust', 'Java', 'Zig']) {
      await box.fill(tag)
      await box.press('Enter')
      await expect(box).toHaveValue('')
    }
    await expect(announced(page)).toHaveText('Added Zig')
    await choosers(true).search(page, 'Tags', 'rust')
    await box.press('Enter')
    await box.press('Escape')
    await expect(chips(page)).toHaveText(['Rust', 'Java', 'Zig'])
    for (const key of ['Shift+Tab', 'ArrowLeft', 'Delete']) await page.keyboard.press(key)
    await expect(announced(page)).toHaveText('Removed Java')
    await expect(page.getByRole('button', { name: 'Remove Zig' })).toBeFocused()
    await page.keyboard.press('Shift+Tab')
    await expect(combobox(page, 'Base')).toBeFocused()
    await page.getByRole('button', { name: 'Remove Rust' }).click()
    expect((await submitted(page)).tags).toEqual(['Zig'])
  })

  test('Reset brings back the first choice', async ({ page }) => {
    const { pick } = choosers(true)
    await pick(page, 'City', 'Lima')
    await pick(page, 'Tags', 'Rust')
    await idle(page)
    await page.getByRole('button', { name: 'Reset' }).click()
    await idle(page)
    await expect(combobox(page, 'City')).toHaveValue('Oslo')
    await expect(chips(page)).toHaveCount(0)
    expect(await submitted(page)).toMatchObject({ city: 'Oslo', tags: [] })
  })

  test('in rows, shows a retired choice and follows a shared parent', async ({ page }) => {
    await page.goto('/fixtures/chooser/tour')
    const [first, second] = await combobox(page, 'Town').all()
    await expect(second).toHaveValue('Kristiania (no longer available)')
    await combobox(page, 'Land').selectOption('Peru')
    for (const box of [first, second]) await expect(box).toHaveValue('')
    await first.fill('li')
    await first.press('Tab')
    await expect(first).toHaveValue('Lima')
    await first.fill('Cusco')
    await idle(page)
    await submit(page)
    await expect(first).toHaveAccessibleDescription(/Choose from the matches/)
  })

  test('in a new row, takes what was typed before the row came', async ({ page }) => {
    await page.goto('/fixtures/chooser/legs')
    const release = await hold(page, /_row=/)
    await page.getByRole('button', { name: 'Add Row' }).click()
    await page.keyboard.type('trom')
    release()
    await expect(matches(page)).toHaveText(['Tromsø'])
    await page.keyboard.press('Enter')
    await expect(combobox(page, 'City').nth(3)).toHaveValue('Tromsø')
  })

  test('takes one line in a table', async ({ page }) => {
    await page.goto('/fixtures/chooser/legs')
    await expect(combobox(page, 'City').first()).toHaveAttribute('aria-required', 'true')
    const boxesOf = (locator) => Promise.all([0, 1, 2].map((i) => locator.nth(i).boundingBox()))
    const cities = await boxesOf(combobox(page, 'City'))
    const nights = await boxesOf(page.getByLabel('Nights'))
    for (const [i, city] of cities.entries()) expect(city.y).toBeCloseTo(nights[i].y, 0)
    expect(cities[2].y - cities[1].y).toBeLessThan(cities[1].height * 2)
    await choosers(true).pick(page.getByRole('group', { name: 'Row 1' }), 'City', 'o', 'Tromsø')
    expect((await submitted(page)).legs[0].city).toBe('Tromsø')
  })
})

test('with 1,400 chosen, it searches and keeps to a few lines', async ({ page, scripts }) => {
  const { pick, search } = choosers(scripts)
  await page.goto('/fixtures/chooser/kit')
  await search(page, 'Parts', '1999')
  await expect((scripts ? matches(page) : page.getByRole('checkbox')).first()).toHaveAccessibleName(
    'Part 1999',
  )
  expect((await page.locator('#kit-parts-_field').boundingBox()).height).toBeLessThan(300)
  await pick(page, 'Parts', 'Part 1999')
  expect(await submitted(page)).toEqual({ count: 1401 })
})

test('takes unlisted values', async ({ page, scripts }) => {
  await page.goto('/fixtures/chooser')
  await choosers(scripts).pick(page, 'Tags', 'Java', scripts ? 'Use “Java”' : 'Java')
  const other = page.getByLabel('Your own answer for Diet')
  await expect(other).toBeHidden()
  await combobox(page, 'Diet').selectOption('Other')
  await idle(page)
  await expect(page.locator('#trip-diet-_error')).toBeEmpty()
  await other.fill('No nuts')
  await expectClean(page)
  expect(await submitted(page)).toMatchObject({ tags: ['Java'], diet: 'No nuts' })
})

test('menus from SQL form a chain', async ({ page }) => {
  await page.goto('/sql-menus')
  await expect(page.getByRole('option', { name: 'Singapore' })).toHaveCount(0)
  await page.getByLabel('Country').selectOption('Germany')
  await update(page)
  await page.getByLabel('Region').selectOption('Bavaria')
  await update(page)
  await page.getByLabel('City').selectOption({ index: 1 })
  expect(await submitted(page)).toMatchObject({ country: 'DE', city: MUNICH })
})
