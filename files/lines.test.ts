import { expect, it } from 'vitest'
import { linePages, linesOf } from './lines.ts'

const paged = (text: string, size: number) =>
  [...linePages(text, size)].map((page) => [page.firstLine, ...linesOf(text, page)])

it('cuts text into pages of lines, with or without a last line end', () => {
  const pages = [
    [1, 'a', ''],
    [3, 'c'],
  ]
  expect(paged('a\n\nc', 2)).toEqual(pages)
  expect(paged('a\n\nc\n', 2)).toEqual(pages)
})

it('continues a huge line on the next page, and never halves a character', () => {
  const text = `a\nx${'😀'.repeat(150_000)}\nb`
  const pages = [...linePages(text, 500)]
  const parts = pages.map(({ from, to }) => text.slice(from, to))
  expect(pages.map((page) => page.firstLine)).toEqual([1, 2, 2])
  expect(parts.join('')).toBe(text)
  expect(parts.some((part) => /\p{Surrogate}/u.test(part))).toBe(false)
})

it('takes any line end, also where a page ends between CR and LF', () => {
  expect(paged('a\r\nb\rc\n', 2)).toEqual([
    [1, 'a', 'b'],
    [3, 'c'],
  ])
  expect(paged(`${'x'.repeat(199_999)}\r\nb`, 500).at(-1)).toEqual([1, '', 'b'])
})
