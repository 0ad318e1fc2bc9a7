export const LINE_END = /\r\n?|\n/g

export const countLineEnds = (text: string): number => text.match(LINE_END)?.length ?? 0

/** The line, from 1, that holds the character at `index`. */
export const lineAt = (text: string, index: number): number =>
  countLineEnds(text.slice(0, index)) + 1

/** Keeps a page of very long lines, such as minified code, to a size that a browser can show. */
const PAGE_CHARACTERS = 200_000

export interface LinePage {
  from: number
  to: number
  firstLine: number
  /** The line that the next page starts on. */
  nextLine: number
}

/** Cuts text whose lines end in LF into pages of `size` lines, without copying it. */
export const linePages = (text: string, size: number): LinePage[] => {
  const pages: LinePage[] = []
  let line = 1
  for (let from = 0; from < text.length; ) {
    const window = text.slice(from, from + PAGE_CHARACTERS)
    const firstLine = line
    let length = 0
    while (line - firstLine < size) {
      const end = window.indexOf('\n', length)
      if (end < 0) {
        // The last line of the file, or a line that has to continue on the next page.
        if (from + window.length === text.length) length = window.length
        else length ||= window.replace(/[\ud800-\udbff]$/, '').length
        break
      }
      length = end + 1
      line++
    }
    pages.push({ from, to: from + length, firstLine, nextLine: line })
    from += length
  }
  return pages
}

export const linesOf = (text: string, { from, to }: LinePage): string[] =>
  text.slice(from, to).replace(/\n$/, '').split('\n')
