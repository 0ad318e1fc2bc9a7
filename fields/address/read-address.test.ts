import { expect, test } from 'vitest'
import { readEmail, readUrl } from './read-address.ts'

test.each([
  'Name@Example.com',
  "o'clock+tag@mail.example.com",
  'root@localhost',
  '.dots..@example.com',
  'name@127.0.0.1',
  'name@bücher.example',
  'name@例え.テスト',
  'name@xn--bcher-kva.example',
])('accepts the email address %s', (text) => expect(readEmail(text)).toBe(text))

test('reads an email address typed through an input method', () => {
  expect(readEmail('ｎａｍｅ＠ｅｘａｍｐｌｅ。ｃｏｍ')).toBe('name@example.com')
})

test.each([
  'name',
  'name@',
  'a@b@example.com',
  'two words@example.com',
  'näme@example.com',
  'name@example..com',
  'name@example.com.',
  'name@-bücher.example',
  'name@bücher.example/path',
  'name@example.com\nBcc: other@example.com',
  `name@${'a'.repeat(64)}.com`,
])('refuses the email address %j', (text) => {
  expect(readEmail(text)).toMatchObject({ code: 'email' })
})

test.each([
  ['example.com', 'https://example.com/'],
  ['example.com:8080/a?b=http://c#d', 'https://example.com:8080/a?b=http://c#d'],
  ['example.com?next=http://c', 'https://example.com/?next=http://c'],
  ['//example.com', 'https://example.com/'],
  ['HTTP://Example.com/A', 'http://example.com/A'],
  ['bücher.example', 'https://xn--bcher-kva.example/'],
])('reads the URL %s', (text, value) => expect(readUrl(text)).toBe(value))

test.each([
  'example',
  'localhost:3000',
  'http://127.0.0.1',
  'http://[::1]',
  '42',
  '/page.html',
  'https://example..com',
  'https://exam\nple.com',
  'https://example.com@other.example',
  'javascript:alert(1)',
  'javascript://example.com/%0aalert(1)',
  'mailto:name@example.com',
  'ftp://example.com',
  'com.example.app://open',
])('refuses the URL %j', (text) => expect(readUrl(text)).toMatchObject({ code: 'url' }))

test.each(['zoë@example.com', '用户@例子.example', 'डाक@example.com', 'a+b@example.com'])(
  'with `unicode`, accepts %s however its accents are encoded',
  (text) => expect(readEmail(text.normalize('NFD'), { unicode: true })).toBe(text),
)

test.each(['zo ë@example.com', 'zoë\u202e@example.com', 'zoë\n@example.com', '<zoë>@example.com'])(
  'with `unicode`, still refuses %j',
  (text) => expect(readEmail(text, { unicode: true })).toMatchObject({ code: 'email' }),
)

test.each([
  ['http://192.0.2.7/', 'http://192.0.2.7/'],
  ['192.0.2.7:8080/a', 'https://192.0.2.7:8080/a'],
  ['localhost:3000', 'https://localhost:3000/'],
  ['http://[2001:DB8:0::1]:81', 'http://[2001:db8::1]:81/'],
  ['http://wiki/start', 'http://wiki/start'],
])('reads %s only with `anyHost`', (text, value) => {
  expect(readUrl(text, { anyHost: true })).toBe(value)
  expect(readUrl(text)).toMatchObject({ code: 'url' })
})

test.each([
  '42',
  'http://1.5',
  '192.0.2.010',
  '192.0.2.256',
  'word',
  'tel:112',
  'ftp://localhost',
  'a@localhost',
])('with `anyHost`, still refuses %j', (text) =>
  expect(readUrl(text, { anyHost: true })).toMatchObject({ code: 'url' }),
)
