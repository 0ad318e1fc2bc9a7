// What secrets.test.ts cannot see: the URLs that the script makes, and what it leaves in the browser.
import { expect, idle, test } from '../../e2e/support/test.ts'

const HOME = '/fixtures/secrets'
const MARK = 'hush'

test.skip(({ javaScriptEnabled }) => !javaScriptEnabled, 'Only the script stores and fetches')

/** Does `work` on a page and leaves it. Gives the URLs that were asked for, and all that the browser keeps. */
const tracesOf = async (page, path, work) => {
  await page.goto(`${HOME}/${path}`)
  await idle(page)
  const urls = []
  page.on('request', (request) => urls.push(decodeURIComponent(request.url())))
  await work()
  await idle(page)
  await page.goto(`${HOME}/away`)
  const kept = await page.evaluate(() =>
    JSON.stringify([sessionStorage, localStorage, document.cookie]),
  )
  return { urls, kept }
}

/** Types the mark wherever it can be typed, and changes every other control. */
const changeAll = (page) =>
  page.evaluate((mark) => {
    const samples = {
      date: '2001-01-01',
      time: '01:01',
      'datetime-local': '2001-01-01T01:01',
      range: '7',
      color: '#123456',
    }
    for (const control of document.querySelectorAll(
      '#f :is(input:not([type=hidden]),select,textarea)',
    )) {
      if (control.options) control.selectedIndex = control.options.length - 1
      else if (/checkbox|radio/.test(control.type)) control.checked = true
      else control.value = control.name === 'note' ? 'Remember me' : (samples[control.type] ?? mark)
      for (const type of ['input', 'change'])
        control.dispatchEvent(new Event(type, { bubbles: true }))
    }
  }, MARK)

test('nothing that is typed is in a URL, and a password is not in storage either', async ({
  page,
}) => {
  const { urls, kept } = await tracesOf(page, 'typed/plain', () => changeAll(page))
  expect(urls.filter((url) => url.includes(MARK))).toEqual([])
  expect(urls.some((url) => url.includes('_.select=b'))).toBe(true)
  expect(kept).toContain('"textarea')
  expect(kept).not.toContain('password')
})

for (const way of ['autocomplete', 'write-only']) {
  test(`no kind under ${way} leaves anything in a URL or in storage`, async ({ page }) => {
    const { urls, kept } = await tracesOf(page, `typed/${way}`, () => changeAll(page))
    expect(urls.filter((url) => url.includes('_options')).length).toBeGreaterThan(40)
    expect(urls.filter((url) => url.includes(MARK) || url.includes('_.'))).toEqual([])
    const names = [...kept.matchAll(/"name\\":\\"([^\\]*)/g)].map(([, name]) => name)
    expect(names).toEqual(['note'])
  })
}

for (const path of ['page-guard', 'when-parent', 'when-around', 'page-guard-wizard']) {
  test(`what is stored and was shown at ${path} is not left for the next person`, async ({
    page,
    context,
    server,
  }) => {
    await context.addCookies([{ name: 'user', value: 'owner', url: server.url }])
    const { urls, kept } = await tracesOf(page, path, async () => {
      await page.getByLabel('More').check()
      if (path.endsWith('wizard')) await page.getByRole('button', { name: 'Next' }).click()
      await expect(page.locator(`[value=${MARK}-north]`).first()).toBeAttached()
      await page.locator('[name=integer]').fill('77')
    })
    expect(kept).toContain('77')
    expect([...urls, kept].filter((trace) => trace.includes(MARK))).toEqual([])
  })
}
