import { FileError } from './error.ts'
import { lineAt } from './lines.ts'

/** The encoding that the first bytes announce. */
export const markedEncoding = (bytes: Uint8Array): string | undefined => {
  const [a, b, c] = bytes
  if (a === 0xef && b === 0xbb && c === 0xbf) return 'utf-8'
  if (a === 0xff && b === 0xfe) return 'utf-16le'
  if (a === 0xfe && b === 0xff) return 'utf-16be'
  return undefined
}

/** UTF-16 without a mark shows in its separators, digits and Latin letters: every other byte is 0. */
export const unmarkedUtf16 = (bytes: Uint8Array): string | undefined => {
  const sample = bytes.subarray(0, 2000)
  const zeros = (side: number) => sample.filter((byte, i) => byte === 0 && i % 2 === side).length
  const [even, odd] = [zeros(0), zeros(1)]
  const breaks = (side: number) => sample.some((byte, i) => byte === 10 && i % 2 === side)
  const leads = (many: number, few: number, side: number) =>
    many > 1 && many > few * 4 && many > sample.length / (breaks(side) ? 16 : 3)
  if (bytes.length % 2) return undefined
  return leads(odd, even, 0) ? 'utf-16le' : leads(even, odd, 1) ? 'utf-16be' : undefined
}

// Some Node releases decode Windows-1252 as Latin-1, which differs in these 32 characters.
const FROM_0X80 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ'

export const decodeAs = (bytes: Uint8Array, encoding: string, fatal = false): string => {
  const decoder = new TextDecoder(encoding, { fatal })
  const text = decoder.decode(bytes)
  return decoder.encoding === 'windows-1252'
    ? text.replace(/[\x80-\x9f]/g, (char) => FROM_0X80.charAt(char.charCodeAt(0) - 0x80))
    : text
}

/** Any bytes decode as Windows-1252. These are the signs that they were something else. */
const NOT_WESTERN = new RegExp(
  [
    // Bytes that it does not define.
    '[\\x81\\x8d\\x8f\\x90\\x9d]',
    // UTF-8 in a file that is not all UTF-8.
    `[ÂÃÄÅ][\\xa1-\\xbf${FROM_0X80}]|[ÂÃ]\\xa0|â€|â‚¬|ðŸ`,
    // Whole words of high bytes: Cyrillic, Greek, Hebrew, Arabic and East Asian code pages.
    '(?![€£]{4})[^\\0-\\x7f\\xa0«»“”„…–—•]{4}',
    // Symbols or capitals inside a word: Central European, Mac and DOS code pages.
    '[A-Za-z][‚ƒ„†‡ˆ‰‹¡¢£¤¥¦§¨¯¶¸¹³¿¼¾±][a-z]|[a-z][ŠŒŽŸ]',
  ].join('|'),
)

const strictly = (bytes: Uint8Array, encoding: string): string | undefined => {
  try {
    return decodeAs(bytes, encoding, true)
  } catch (error) {
    // A RangeError is an encoding name that the runtime does not know: the author's mistake.
    if (error instanceof RangeError) throw error
    return undefined
  }
}

/** Decodes as `known`, else as UTF-8 or Windows-1252, and refuses whatever fits neither. */
export const decode = (bytes: Uint8Array, known: string | undefined): string => {
  const encoding = known ?? 'utf-8'
  const text = strictly(bytes, encoding)
  if (text !== undefined) return text
  if (!known) {
    const western = decodeAs(bytes, 'windows-1252')
    if (!NOT_WESTERN.test(western)) return western
  }
  const lossy = decodeAs(bytes, encoding)
  throw new FileError('viewerEncoding', { line: lineAt(lossy, lossy.indexOf('\ufffd')) })
}
