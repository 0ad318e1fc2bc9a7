import { expect, test } from 'vitest'
import { currencyDigits, readMoney } from './read-money.ts'

const read = (text: string, locale: string, currency: string) =>
  readMoney(text, locale, currencyDigits(currency), currency)

test.each([
  ['en', 'USD', '42', '42.00'],
  ['en', 'USD', '0', '0.00'],
  ['en', 'USD', '-$1,234.5', '-1234.50'],
  ['en', 'USD', '($0.10)', '-0.10'],
  ['en', 'USD', 'US$ 5', '5.00'],
  ['en', 'USD', '5 usd', '5.00'],
  ['en', 'CAD', '$5', '5.00'],
  ['en', 'USD', '12345678901234567890.12', '12345678901234567890.12'],
  ['en', 'KWD', '1.5', '1.500'],
  ['de', 'EUR', '1.234,50\u00a0€', '1234.50'],
  ['de', 'EUR', '12,– €', '12.00'],
  ['da', 'DKK', '1.234,50 kr.', '1234.50'],
  ['pl', 'PLN', '12,5 zł', '12.50'],
  ['ja', 'JPY', '￥１，２００', '1200'],
  ['ja', 'JPY', '1200円', '1200'],
])('%s reads %s %j as %s', (locale, currency, text, value) => {
  expect(read(text, locale, currency)).toBe(value)
})

test.each([
  ['USD', '1.005', 'precision'],
  ['JPY', '1.5', 'integer'],
  ['USD', '€5', 'currency'],
  ['USD', 'CA$5', 'currency'],
  ['USD', '5 EUR', 'currency'],
  ['USD', '50¢', 'currency'],
  ['USD', '$', 'number'],
])('%s refuses %j: %s', (currency, text, code) => {
  expect(read(text, 'en', currency)).toMatchObject({ code })
})

test('with no currency, any symbol may stand beside the amount', () => {
  expect(readMoney('£5', 'en', 2)).toBe('5.00')
})

test('an exponent is read exactly', () => {
  expect(readMoney('1.5E+6', 'en', 2, 'EUR')).toBe('1500000.00')
  expect(readMoney('€1e-2', 'en', 2, 'EUR')).toBe('0.01')
  expect(readMoney('1e-3', 'en', 2)).toMatchObject({ code: 'precision' })
})
