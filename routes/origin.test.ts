import { expect, test } from 'vitest'
import { defineForm, field } from '../index.ts'
import { mount } from '../test/mount.ts'

const client = mount(defineForm('f', { a: field.text() }), {
  trustedOrigins: ['https://shop.example'],
})

test.each([
  [200, {}],
  [200, { 'Sec-Fetch-Site': 'same-origin', Origin: 'https://public.example' }],
  [200, { 'Sec-Fetch-Site': 'none' }],
  [200, { Origin: 'https://localhost' }],
  [200, { 'Sec-Fetch-Site': 'cross-site', Origin: 'https://shop.example' }],
  [403, { 'Sec-Fetch-Site': 'cross-site', Origin: 'http://localhost' }],
  [403, { 'Sec-Fetch-Site': 'same-site' }],
  [403, { Origin: 'http://localhost:81' }],
  [403, { Origin: 'https://shop.example.org' }],
  [403, { Origin: 'null' }],
])('%i for %j', async (status, headers) => {
  for (const query of ['', '?_validate=a']) {
    const response = await client.post('a=1', query, headers)
    expect(response.status).toBe(status)
    if (status === 403) expect(response.html).toContain('another site')
  }
})

test.each([[[undefined]], [['']], [['*']], ['https://shop.example.org'], [null]])(
  'trustedOrigins of %j trusts nobody',
  async (trustedOrigins) => {
    const { app, post, submits } = mount(defineForm('f', { a: field.text() }), { trustedOrigins })
    app.onError((_, c) => c.text('Refused', 403))
    for (const Origin of ['https://shop.example', 'null']) await post('a=1', '', { Origin })
    expect(submits).toEqual([])
  },
)
