import type { Page } from '@playwright/test'
import { accessibilityProblems, markupProblems } from '../e2e/support/audit.ts'
import { expect, expectClean, idle, test, update } from '../e2e/support/test.ts'

const URL_PATH = '/fixtures/page-widgets'
/** What htmx 2 logs when a later request replaces one. */
const REPLACED = /htmx:(sendAbort|afterRequest)/

const link = (page: Page, name: string) => page.getByRole('link', { name, exact: true })
const query = (page: Page) => [...new URL(page.url()).searchParams].map((pair) => pair.join('='))
const isFragment = (url: URL) => url.searchParams.has('_widget')

/** Follows a link from the keyboard. */
const follow = async (page: Page, name: string) => {
  await link(page, name).press('Enter')
  await idle(page)
}

const togglePanel = async (page: Page, name: string) => {
  await page.locator('summary', { hasText: name }).click()
  await idle(page)
}

const openPanel = async (page: Page, name: string, scripts: boolean) => {
  await togglePanel(page, name)
  if (!scripts) await link(page, `Show ${name}`).click()
}

test('a page of widgets is valid, and requests nothing on load', async ({ page }) => {
  const requests: string[] = []
  page.on(
    'request',
    (request) => isFragment(new URL(request.url())) && requests.push(request.url()),
  )
  await page.goto(`${URL_PATH}?single=a&node=/drinks/juice&node.open=/drinks/juice`)
  await expectClean(page)
  expect(requests).toEqual([])
})

test('tabs switch, keep the focus and survive a reload @main', async ({ page, scripts }) => {
  await page.goto(`${URL_PATH}?keep=1`)
  let loads = 0
  page.on('load', () => loads++)
  await follow(page, 'Two')
  await expect(page.getByRole('region', { name: 'Two' })).toHaveText('Second tab')
  await expect(link(page, 'Two')).toBeFocused()
  expect(query(page)).toEqual(['keep=1', 'tab=two'])
  if (scripts) expect(loads).toBe(0)
  await page.reload()
  await expect(link(page, 'Two')).toHaveAttribute('aria-current', 'true')
})

test('Back and Forward step through tabs that push history', async ({ page }) => {
  await page.goto(URL_PATH)
  await follow(page, 'Two')
  await expect(page.getByText('Second tab')).toBeVisible()
  await follow(page, 'Nested')
  await expect(link(page, 'Count 0')).toBeVisible()
  await page.goBack()
  await expect(page.getByText('Second tab')).toBeVisible()
  await page.goBack()
  await expect(page.getByText('First tab')).toBeVisible()
  await page.goForward()
  await expect(page.getByText('Second tab')).toBeVisible()
  await follow(page, 'Bread')
  await expect(page.getByText('Chosen: Bread')).toBeVisible()
  expect(query(page)).toEqual(['tab=two', 'node=/bread'])
})

test('widgets keep each other’s state, through Back too', async ({ page, scripts }) => {
  await page.goto(URL_PATH)
  await follow(page, 'Nested')
  await follow(page, 'Count 0')
  await expect(link(page, 'Count 1')).toBeVisible()
  await openPanel(page, 'Single A', scripts)
  await expect(page.getByText('In Single A')).toBeVisible()
  await follow(page, 'Bread')
  await expect(page.getByText('Chosen: Bread')).toBeVisible()
  await follow(page, 'One')
  await expect(page.getByText('First tab')).toBeVisible()
  await follow(page, 'Nested')
  await expect(link(page, 'Count 1')).toBeVisible()
  expect(query(page).sort()).toEqual(['count=1', 'node=/bread', 'single=a', 'tab=nested'])

  await page.goto('/note')
  await page.goBack()
  await expect(link(page, 'Count 1')).toBeVisible()
  await expect(page.getByText('In Single A')).toBeVisible()
  await expect(page.getByText('Chosen: Bread')).toBeVisible()
})

test('opening a panel loads it and closes the other', async ({ page, scripts }) => {
  await page.goto(`${URL_PATH}?single=a`)
  await openPanel(page, 'Single B', scripts)
  await expect(page.getByLabel('In Single B')).toBeVisible()
  await expect(page.getByText('In Single A')).toBeHidden()
  expect(query(page)).toEqual(['single=b'])
  await expectClean(page)
})

test('several panels stay open, and what is typed in one stays there', async ({
  page,
  scripts,
}) => {
  await page.goto(URL_PATH)
  await openPanel(page, 'Many A', scripts)
  await openPanel(page, 'Many B', scripts)
  await page.getByLabel('In Many B').fill('private')
  expect(query(page)).toEqual(['many=a', 'many=b'])

  page.on('request', (request) => expect(request.url()).not.toContain('private'))
  for (const name of ['Many A', 'Many B', 'Many B']) await togglePanel(page, name)
  await expect(page.getByLabel('In Many B')).toHaveValue('private')
  await expect(page.getByText('In Many A')).toBeHidden()
  if (scripts) expect(query(page)).toEqual(['many=b'])
})

test('a tree opens, selects and closes from the keyboard @main', async ({ page }) => {
  await page.goto(URL_PATH)
  await expect(link(page, 'Drinks')).toHaveCount(0)
  await follow(page, 'Expand Drinks')
  await expect(link(page, 'Collapse Drinks')).toBeFocused()
  await follow(page, 'Expand Tea <hot>')
  await follow(page, 'Green')
  await expect(page.getByText('Chosen: Drinks, Tea <hot>, Green')).toBeVisible()
  await expect(link(page, 'Green')).toBeFocused()
  await page.reload()
  await expect(link(page, 'Green')).toHaveAttribute('aria-current', 'true')

  await follow(page, 'Collapse Drinks')
  await expect(link(page, 'Expand Drinks')).toBeVisible()
  await expect(link(page, 'Green')).toHaveCount(0)
  await expect(page.getByText('Chosen: Drinks, Tea <hot>, Green')).toBeVisible()
})

test('a link to a node reveals it', async ({ page }) => {
  await page.goto(`${URL_PATH}?node=/drinks/juice`)
  await expect(link(page, 'Juice')).toHaveAttribute('aria-current', 'true')
  await follow(page, 'Expand Juice')
  await expect(page.getByText('Nothing here')).toBeVisible()
})

test('lazy content loads on sight, and takes the focus from its link', async ({
  page,
  scripts,
}) => {
  await page.goto(URL_PATH)
  await idle(page)
  await expect(page.getByText('Five stars')).toHaveCount(0)
  await link(page, 'Show reviews').focus()
  if (!scripts) await page.keyboard.press('Enter')
  await expect(page.locator(':focus')).toHaveText('Five stars')
  expect(query(page)).toEqual(scripts ? [] : ['late=shown'])
})

test('scroll pins stay in view and lead to both ends', async ({ page }) => {
  await page.goto(URL_PATH)
  await expect(link(page, 'Go to the bottom')).toBeInViewport()
  await link(page, 'Go to the bottom').click()
  await expect(page.getByText('Line 60')).toBeInViewport()
  await link(page, 'Go to the top').click()
  await expect(page.getByRole('heading', { name: 'Page widgets' })).toBeInViewport()
})

test('a tooltip shows for the keyboard and the pointer, and Escape hides it', async ({ page }) => {
  await page.goto(URL_PATH)
  const [term, tip] = [page.getByRole('button', { name: 'VAT' }), page.getByRole('tooltip')]
  await expect(term).toHaveAccessibleDescription('Value added tax')
  // The focus opens it on the browser's own timer. Wait for that, so it cannot undo an Escape.
  await term.focus()
  await expect(tip).toBeVisible()
  await page.keyboard.press('Escape')
  await expect(tip).toBeHidden()
  await term.press('Enter')
  await expect(tip).toBeVisible()
  await page.keyboard.press('Escape')
  await expect(tip).toBeHidden()
  await term.blur()
  await term.hover()
  await expect(tip).toBeVisible()
})

test('a menu bar drops down, and Escape closes it', async ({ page }) => {
  await page.goto(URL_PATH)
  const pantry = page.getByRole('button', { name: 'Pantry' })
  await pantry.press('Enter')
  await page.keyboard.press('Tab')
  await expect(link(page, 'Jam')).toBeFocused()
  await page.keyboard.press('Escape')
  await expect(link(page, 'Jam')).toBeHidden()
  await expect(pantry).toBeFocused()
})

test.describe('a tree in a form', () => {
  test.beforeEach(({ allowErrors }) => allowErrors(REPLACED))

  const open = async (page: Page, name: string) => {
    await page.getByRole('checkbox', { name: `Expand ${name}` }).press('Space')
    await update(page, `Show ${name}`)
  }
  const submit = (page: Page) => page.getByRole('button', { name: 'Submit' }).click()

  test('opens with no error, and keeps the text and a hidden choice', async ({ page, scripts }) => {
    await page.goto('/tree-field')
    const name = page.getByRole('textbox', { name: 'Name' })
    await name.fill('Sencha')
    await open(page, 'Drinks')
    await open(page, 'Tea')
    if (scripts) await expect(page.getByRole('checkbox', { name: 'Expand Tea' })).toBeFocused()
    await expect(page.getByText('Make a choice')).toHaveCount(0)
    await page.getByRole('radio', { name: 'Green tea' }).check()
    const problems = await markupProblems(await page.content())
    // Loaded nodes switch autocomplete off on purpose: see the test of Back.
    expect(problems.filter((problem) => !problem.startsWith('valid-autocomplete'))).toEqual([])
    if (scripts) expect(await accessibilityProblems(page)).toEqual([])
    else await expectClean(page)

    await page.getByRole('checkbox', { name: 'Expand Drinks' }).uncheck()
    await expect(page.getByRole('radio', { name: 'Coffee' })).toBeHidden()
    await open(page, 'Bakery')
    await expect(page.getByRole('radio', { name: 'Drinks › Tea › Green tea' })).toBeChecked()
    await expect(name).toHaveValue('Sencha')
    await submit(page)
    await expect(page.getByLabel('Submitted data')).toContainText('"shelf": 112')
  })

  test('asks for a choice, and stays open', async ({ page }) => {
    await page.goto('/tree-field')
    await page.getByRole('textbox', { name: 'Name' }).fill('Sencha')
    await open(page, 'Drinks')
    await submit(page)
    await expect(link(page, 'Make a choice for “Shelf”')).toBeVisible()
    await expect(page.getByRole('radio', { name: 'Coffee' })).toBeVisible()
  })

  test('never comes Back with another node chosen', async ({ page }) => {
    await page.goto('/tree-field')
    await open(page, 'Drinks')
    await page.getByRole('radio', { name: 'Tea' }).check()
    await page.goto('/note')
    await page.goBack()
    await idle(page)
    await expect(page.getByRole('radio', { name: /^(?!Tea$)/, checked: true })).toHaveCount(0)
  })
})

test('a button posts its values', async ({ page }) => {
  await page.goto('/button')
  await page.getByRole('button', { name: 'Cancel order' }).click()
  await expect(page.getByLabel('Submitted data')).toContainText('"order": "7"')
})

test.describe('with htmx', () => {
  test.skip(({ javaScriptEnabled }) => !javaScriptEnabled, 'The browser reports its own failures')
  const notice = (page: Page) => page.getByRole('alert').filter({ hasText: 'Try again' })

  test('a slow tab never replaces a later one', async ({ page, allowErrors }) => {
    allowErrors(REPLACED)
    await page.goto(URL_PATH)
    const held = page.waitForRequest(/tab=two/)
    let release = async () => {}
    await page.route(/tab=two/, (route) => {
      release = () => route.continue()
    })
    await link(page, 'Two').click()
    await held
    await link(page, 'Nested').click()
    await expect(link(page, 'Count 0')).toBeVisible()
    await release()
    await idle(page)
    await expect(link(page, 'Count 0')).toBeVisible()
    await expect(notice(page)).toHaveCount(0)
    expect(query(page)).toEqual(['tab=nested'])
  })

  const failures = {
    'a 500': { status: 500, body: 'Foreign' },
    'a login page': { contentType: 'text/html', body: '<h1>Foreign</h1>' },
    'no network': undefined,
  }
  const uses = [
    { name: 'a tab', retry: 'Two', result: 'Second tab' },
    { name: 'a tree', retry: 'Expand Drinks', result: 'Collapse Drinks' },
    { name: 'lazy content', retry: 'Show reviews', result: 'Five stars' },
    { name: 'a panel', panel: 'Single A', retry: 'Show Single A', result: 'In Single A' },
  ]
  for (const [failure, reply] of Object.entries(failures)) {
    for (const { name, panel, retry, result } of uses) {
      test(`${name} reports ${failure}, and can try again`, async ({ page, allowErrors }) => {
        allowErrors(/status of 500|ERR_FAILED|htmx:|Status Error Code 500/)
        await page.goto(URL_PATH)
        await page.route(isFragment, (route) => (reply ? route.fulfill(reply) : route.abort()))
        if (panel) await togglePanel(page, panel)
        else await link(page, retry).click()
        await expect(notice(page)).toBeInViewport()
        await expect(page.getByText('Foreign')).toHaveCount(0)
        await idle(page)
        expect(query(page)).toEqual([])

        await page.unroute(isFragment)
        await link(page, retry).click()
        await expect(page.getByText(result)).toBeVisible()
        await expect(notice(page)).toHaveCount(0)
      })
    }
  }
})
