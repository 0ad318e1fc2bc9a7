export const LINE_END = /\r\n?|\n/g

/** A copy for searches that go on where they left off, which would disturb others. */
const nextLineEnd = new RegExp(LINE_END)

/** It makes no list of them, as a file may have millions. */
export const countLineEnds = (text: string): number => {
  let count = 0
  nextLineEnd.lastIndex = 0
  while (nextLineEnd.test(text)) count++
  return count
}

/** The line, from 1, that holds the character at `index`. */
export const lineAt = (text: string, index: number): number =>
  countLineEnds(text.slice(0, index)) + 1

/** Keeps a page of very long lines, such as minified code, to a size that a browser can show. */
export const PAGE_CHARACTERS = 200_000

export interface LinePage {
  from: number
  to: number
  firstLine: number
  /** The line that the next page starts on. */
  nextLine: number
}

/** Where to cut a text near `index`, without parting a CR from its LF or halving a character. */
const wholeUpTo = (text: string, index: number): number =>
  /^(?:\r\n|[\ud800-\udbff].)/s.test(text.slice(index - 1, index + 1)) ? index - 1 : index

/** Cuts text into pages of `size` lines, without copying it. */
export function* linePages(text: string, size: number): Generator<LinePage> {
  let line = 1
  for (let from = 0; from < text.length; ) {
    const window = text.slice(from, wholeUpTo(text, from + PAGE_CHARACTERS))
    const firstLine = line
    let length = 0
    nextLineEnd.lastIndex = 0
    for (; line - firstLine < size; line++) {
      if (!nextLineEnd.test(window)) {
        // The last line of the file, or a line that has to continue on the next page.
        if (from + window.length === text.length || length === 0) length = window.length
        break
      }
      length = nextLineEnd.lastIndex
    }
    yield { from, to: from + length, firstLine, nextLine: line }
    from += length
  }
}

export const textOf = (text: string, { from, to }: Pick<LinePage, 'from' | 'to'>): string =>
  text.slice(from, to).replace(LINE_END, '\n')

export const linesOf = (text: string, page: LinePage): string[] =>
  textOf(text, page).replace(/\n$/, '').split('\n')
