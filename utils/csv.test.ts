import * as fc from 'fast-check'
import Papa from 'papaparse'
import { expect, test } from 'vitest'
import { csvHeaders, csvLine, csvNumber, unprotect } from './csv.ts'

test.each([
  ['plain', 'plain'],
  ['', '""'],
  ['a "b", c', '"a ""b"", c"'],
  ['=1+1', "'=1+1"],
  [' @SUM(A1)', "' @SUM(A1)"],
  ['+49 30 1234', "'+49 30 1234"],
  ['-1+2', "'-1+2"],
  ["'=1", "''=1"],
  ["'tis", "'tis"],
  ['-12.50', '-12.50'],
  ['0', '0'],
  ['0.5', '0.5'],
  ['01234', '"=""01234"""'],
  ['4111111111111111', '"=""4111111111111111"""'],
  ['12E3', '"=""12E3"""'],
])('writes %j as %s', (text, written) => {
  expect(csvLine([text], 'en')).toBe(`${written}\r\n`)
})

test('follows the locale in its separator and decimal mark', () => {
  expect(csvLine(['a', csvNumber('-1.5', 'de')], 'de')).toBe('a;"-1,5"\r\n')
  expect(csvLine(['a', csvNumber('-1.5', 'ar')], 'ar')).toBe('a,-1.5\r\n')
})

test('any text is read back unchanged', () => {
  const text = fc.string({ unit: fc.constantFrom(...`'="-+@01E,; \t\na`), maxLength: 6 })
  fc.assert(
    fc.property(fc.array(text, { minLength: 1 }), (cells) => {
      const { data } = Papa.parse<string[]>(csvLine(cells, 'en'), {
        delimiter: ',',
        newline: '\r\n',
      })
      expect(data[0]?.map(unprotect)).toEqual(cells)
    }),
    { numRuns: 1000 },
  )
})

test('a file name holds no path, quote or line break', () => {
  expect(csvHeaders('../Städte"\r\nx')['Content-Disposition']).toBe(
    `attachment; filename="St_dte x.csv"; filename*=UTF-8''St%C3%A4dte%20x.csv`,
  )
})
