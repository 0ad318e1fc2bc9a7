import { expect, test } from 'vitest'
import { tidy } from './tidy.ts'

test('gives ASCII digits for every decimal numbering system', () => {
  const systems = Intl.supportedValuesOf('numberingSystem').filter((name) => name !== 'hanidec')
  for (const numberingSystem of systems) {
    const text = new Intl.NumberFormat('en', { numberingSystem, useGrouping: false }).format(
      9876543210,
    )
    // ICU can know a script before the regular expression engine does.
    if (/^\p{Nd}+$/u.test(text)) expect(tidy(text), numberingSystem).toBe('9876543210')
  }
})

test('undoes full-width forms, direction marks and odd spaces', () => {
  expect(tidy('\u200eー１、２３４。５\u00a0\u3000ＵＳＤ\r\n')).toBe('-1,234.5 usd')
})

test('leaves powers and fractions for a reader to refuse', () => {
  expect(tidy('10² ½')).toBe('10² ½')
})

test('drops text over the limit', () => {
  expect(tidy('1'.repeat(100))).toHaveLength(100)
  expect(tidy('1'.repeat(101))).toBe('')
})
