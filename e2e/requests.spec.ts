import { choosers } from './support/chooser.ts'
import { expect, idle, test, update } from './support/test.ts'

const HOME = '/fixtures/requests'

/**
 * Opens a page, and gives the list of all the URLs that are asked for from then on. They have no
 * origin, since its random port could hold digits that a test looks for.
 */
const open = async (page, path) => {
  await page.goto(`${HOME}/${path}`)
  await idle(page)
  const urls = []
  page.on('request', (request) => {
    const { pathname, search } = new URL(request.url())
    urls.push(decodeURIComponent(pathname + search))
  })
  return urls
}

const press = (page, name) => page.getByRole('button', { name, exact: true }).first().click()

test('a parent named lang does not change the site’s language @main', async ({ page, scripts }) => {
  const urls = await open(page, 'language')
  await page.getByLabel('Lang').selectOption('de')
  await update(page)
  await page.getByLabel('Variant').selectOption('de-1')
  expect(urls.some((url) => url.includes('_.lang=de'))).toBe(scripts)
  await page.goto(`${HOME}/language`)
  await expect(page.getByRole('button', { name: 'Submit' })).toBeVisible()
})

test('a new row’s chain keeps the record behind a gateway that sorts the query', async ({
  page,
  htmx,
}) => {
  test.skip(htmx === 2, 'The default page has htmx 4')
  await open(page, 'sorted?id=7')
  await page.getByRole('button', { name: /^Add/ }).click()
  await page.getByLabel('Kind').selectOption('tea')
  await update(page)
  await page.getByLabel('Sort').selectOption('tea-1')
  await press(page, 'Submit')
  await expect(page.locator('body')).toContainText('"sort":"tea-1"')
})

test('typed text is in no URL, though a chooser’s child is fetched by GET', async ({
  page,
  scripts,
}) => {
  const urls = await open(page, 'payment')
  await page.getByLabel('Card').fill('4111111111111111')
  await page.keyboard.press('Tab')
  await update(page)
  await expect(page.getByLabel('Ending')).toHaveText('1111')
  await choosers(scripts).pick(page, 'Payee', 'cm', 'Acme')
  await update(page)
  await page.getByLabel('Account').selectOption('Acme-1')
  expect(urls.filter((url) => /4111|_search/.test(url))).toEqual([])
  expect(urls.some((url) => url.includes('_.payee=Acme'))).toBe(scripts)
})

test('a child follows 400 ticked UUIDs', async ({ page }) => {
  await open(page, 'team')
  await page.getByRole('checkbox').first().check()
  await update(page)
  await expect(page.getByLabel('Leader')).toContainText('One of 400')
})

test('a form in a grid’s cell and the grid each send only their own values @main', async ({
  page,
}) => {
  const urls = await open(page, 'doors')
  const password = page.getByLabel('Password', { exact: true })
  await password.fill('hunter2')
  await page.keyboard.press('Tab')
  await page.getByRole('checkbox', { name: /Back/ }).check()
  await idle(page)
  await page.getByRole('link', { name: 'Name' }).click()
  await expect(page.getByRole('rowheader').first()).toHaveText('Back')
  await password.fill('hunter2')
  const [post] = await Promise.all([
    page.waitForRequest((sent) => sent.isNavigationRequest()),
    press(page, 'Lock'),
  ])
  await expect(page.locator('output')).toHaveText('{"button":"lock","rows":[{"name":"Back"}]}')
  expect([...urls, post.postData()].filter((sent) => sent.includes('hunter2'))).toEqual([])

  await open(page, 'doors')
  await password.fill('hunter2')
  await password.press('Enter')
  await expect(page.locator('output')).toHaveText('{"password":"hunter2"}')
})

test('a grid inside lazy content sorts, and sorts again', async ({ page, scripts }) => {
  await open(page, 'lazy')
  if (!scripts) await page.getByRole('link', { name: 'Show doors' }).click()
  for (const first of ['Back', 'Front', 'Back']) {
    await page.getByRole('link', { name: 'Name' }).click()
    await expect(page.getByRole('rowheader').first()).toHaveText(first)
    await idle(page)
  }
})

test('a sign-in that remembered a fragment’s URL returns to the form', async ({
  page,
  context,
  scripts,
}) => {
  test.skip(!scripts, 'Only scripts ask for fragments')
  await page.goto(`${HOME}/guarded?tab=2`)
  await page.getByRole('link', { name: 'Sign in' }).click()
  await idle(page)
  await context.clearCookies()
  await page.getByLabel('Lang').selectOption('de')
  await expect(page.locator('[data-hf-notice]')).not.toBeEmpty()
  await page.goto(`${HOME}/sign-in`)
  await page.getByRole('link', { name: 'Sign in' }).click()
  await expect(page).toHaveURL(`${HOME}/guarded?tab=2`)
  await expect(page.getByLabel('Lang')).toBeVisible()
})
