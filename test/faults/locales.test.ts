// A language tag often comes from the request, so none may cost the page.
import { expect, test } from 'vitest'
import { createRoutes } from './app.tsx'

const app = createRoutes().onError((error, c) => c.text(`${error.stack}`, 500))

const TAGS = [
  ...['en-US-hanidec', 'en-hanidec-u-nu-hanidec', 'zh-u-nu-hanidec', 'en-x-hanidec'],
  ...['und', 'zz', 'tlh-Piqd', 'abcdefgh', 'en-US-posix', 'de-1901', 'en-t-hi', 'art-lojban'],
  ...['en-u-nu-roman', 'en-u-nu-mathbold', 'en-u-ca-iso8601', 'zh-u-ca-chinese', 'he-u-ca-hebrew'],
  ...['en-u-fw-xyz', 'en-u-hc-h24', 'en-u-co-search', 'en-u-tz-jptyo-cu-jpy-rg-zzzzzz', 'en-u-nu'],
  ...['', '*', 'x-a', 'i-klingon', 'en_US.UTF-8', 'en--US', 'de, en;q=0.5', '__proto__'],
]

const TYPED = new URLSearchParams({
  ...{ integer: '-1,000', decimal: '1.234', money: '€0', slider: '500', email: 'x', url: 'x' },
  ...{ date: '1999-01-01', typedDate: '5 March 2024', time: '1 pm', dateTime: '3/4/2024 1 pm' },
  ...{ duration: '90 min', 'dateSelect.year': '2024', 'items.a.amount': 'x', textarea: 'too long' },
})

test.each(TAGS)('the locale %j gives every field and widget', async (tag) => {
  const headers = { 'X-Locale': tag }
  const requests = [
    ['/form', 200],
    ['/form', 422, { method: 'POST', body: TYPED }],
    ['/wizard', 200],
    ['/widgets?grid.sort=name', 200],
  ]
  for (const [path, status, init] of requests) {
    const response = await app.request(path, { ...init, headers })
    expect(response.status, (await response.text()).slice(0, 500)).toBe(status)
  }
})
