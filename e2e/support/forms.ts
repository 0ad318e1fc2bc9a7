import { expect, update } from './test.ts'

export const choose = async (within, label, option) => {
  await within.getByLabel(label, { exact: true }).selectOption({ label: option })
  await update(within)
}

export const press = (within, name) => within.getByRole('button', { name, exact: true }).click()

export const expectData = async (page, data) => {
  const shown = page.getByRole('region', { name: 'Submitted data' }).locator('pre')
  expect(JSON.parse(await shown.textContent())).toMatchObject(data)
}

const matches = (request, pattern) => pattern.test(`${request.url()} ${request.postData()}`)

/** The next request whose URL or body matches. */
export const requestFor = (page, pattern) =>
  page.waitForRequest((request) => matches(request, pattern))

/** Holds back the requests whose URL or body matches, until the result is called. */
export const hold = async (page, pattern) => {
  const { promise, resolve } = Promise.withResolvers()
  await page.route('**/*_form=*', async (route) => {
    if (matches(route.request(), pattern)) await promise
    await route.fallback().catch(() => {})
  })
  return resolve
}

/** The list of problems at the head of a form. */
export const summaryOf = (page) => page.locator('[data-hf-summary]')

/** Submits by keyboard, and waits for the next page. */
export const submitByKey = async (page) => {
  await page.getByRole('button', { name: 'Submit' }).focus()
  await Promise.all([page.waitForEvent('load'), page.keyboard.press('Enter')])
}
