import { expect, test } from 'vitest'
import { readNumber, writeNumber } from './read-number.ts'

test.each([
  ['en', '42', 42],
  ['en', '007', 7],
  ['en', '+1,234.50', 1234.5],
  ['en', '.5', 0.5],
  ['en', '5.', 5],
  ['en', '-0', 0],
  ['en', '1 234 567', 1234567],
  ['en', ' $ (1,234.50)\t\r\n', -1234.5],
  ['en', '12-', -12],
  ['en-IN', '12,34,567.8', 1234567.8],
  ['en-IN', '1,234,567', 1234567],
  ['de', '1.234,5', 1234.5],
  ['de', '1.500', 1500],
  ['de', '12,-', 12],
  ['de-AT', '1.234,5', 1234.5],
  ['de-CH', '1’234.5', 1234.5],
  ['es', '1.234', 1234],
  ['fr', '1\u202f234,5', 1234.5],
  ['fr', '1.5', 1.5],
  ['fr', '0.125', 0.125],
  ['sv', '−1\u00a0234,5', -1234.5],
  ['ja', 'ー１，２３４．５', -1234.5],
  ['ar', '١٬٢٣٤٫٥', 1234.5],
  ['ar-MA', '١٫٥٠٠', 1.5],
  ['ar-EG', '1.5', 1.5],
  ['fa', '\u200e−۱۲٫۵', -12.5],
])('%s reads %j as %d', (locale, text, value) => {
  expect(readNumber(text, locale)).toBe(value)
})

test.each([
  ['de', '1.5', 'grouping'],
  ['de', '0.500', 'grouping'],
  ['de', '1,234.5', 'grouping'],
  ['en', '1,5', 'grouping'],
  ['en', '1,', 'grouping'],
  ['en', '12,34,567', 'grouping'],
  ['en', '1 234,567', 'grouping'],
  ['en', '1.2.3', 'grouping'],
  ['en', '12\t345', 'number'],
  ['en', '12\n345', 'number'],
  ['fr', '1.500', 'grouping'],
  ['en', '', 'number'],
  ['en', '1$500', 'number'],
  ['en', '--1', 'number'],
  ['en', '(1', 'number'],
  ['en', '1.23457E+11', 'number'],
  ['en', '0x10', 'number'],
  ['en', '10²', 'number'],
  ['en', '50%', 'number'],
  ['en', 'Infinity', 'number'],
  ['en', '9007199254740993', 'tooManyDigits'],
  ['en', '0.1234567890123456789', 'tooManyDigits'],
  ['en', '9'.repeat(400), 'tooManyDigits'],
])('%s refuses %j: %s', (locale, text, code) => {
  expect(readNumber(text, locale)).toMatchObject({ code })
})

test('a refusal shows how the locale writes a number', () => {
  expect(readNumber('1.5', 'de')).toMatchObject({ params: { example: '12.345,6' } })
})

test('precision refuses digits, and never rounds them', () => {
  expect(readNumber('1.005', 'en', 2)).toMatchObject({ code: 'precision', params: { count: 2 } })
  expect(readNumber('1.5000', 'en', 2)).toBe(1.5)
  expect(readNumber('1.5', 'en', 0)).toMatchObject({ code: 'integer' })
  expect(readNumber('3.00', 'en', 0)).toBe(3)
  expect(readNumber('9007199254740992', 'en', 0)).toMatchObject({ code: 'tooManyDigits' })
})

test('writes every digit, with no exponent', () => {
  expect(writeNumber(2024, 'en')).toBe('2024')
  expect(writeNumber(1e-7, 'de')).toBe('0,0000001')
  expect(writeNumber(-0.5, 'en', { places: 2 })).toBe('-0.50')
  expect(writeNumber('1234567.1250', 'en-IN', { places: 2, grouping: true })).toBe('12,34,567.125')
  expect(writeNumber(12.5, 'ar-EG')).toBe('١٢٫٥')
})

test.each([
  ['en', '1e-2', 0.01],
  ['en', '1.5E+6', 1_500_000],
  ['en', '-.5e1', -5],
  ['en', '6.02214076e23', 6.02214076e23],
  ['en', '1.23456789012E+11', 123_456_789_012],
  ['en', '5e-324', 5e-324],
  ['de', '1,5E+06', 1_500_000],
  ['de', '1.5e3', 1500],
])('%s reads the exponent in %j', (locale, text, value) => {
  expect(readNumber(text, locale)).toBe(value)
})

test.each([
  ['1e999', undefined, 'tooManyDigits'],
  ['1e-999', undefined, 'tooManyDigits'],
  ['9.007199254740993e15', undefined, 'tooManyDigits'],
  ['1e16', 0, 'tooManyDigits'],
  ['15e-1', 0, 'integer'],
  ['1e-3', 2, 'precision'],
  ['1,500e3', undefined, 'grouping'],
  ['4.01E+12', undefined, 'number'],
  ['1e99999999', undefined, 'number'],
  ['1e', undefined, 'number'],
])('%j, with precision %s, loses no digit silently', (text, precision, code) => {
  expect(readNumber(text, 'en', precision)).toMatchObject({ code })
})
