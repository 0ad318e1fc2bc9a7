import { detectEastAsian, EAST_ASIAN } from './detector.ts'
import { FileError } from './error.ts'
import { lineAt } from './lines.ts'
import { FROM_0X80, hasWesternWord, looksWestern } from './western.ts'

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

/** What Windows-1252 becomes in a runtime that decodes it as Latin-1. */
const MISREAD = /[\x80\x82-\x8c\x8e\x91-\x9c\x9e\x9f]/

/** By way of an array, as `replace` would first list what may be millions of matches. */
const decodeWindows1252 = (bytes: Uint8Array): string => {
  const units = new Uint16Array(bytes)
  units.forEach((byte, at) => {
    if (byte >= 0x80 && byte <= 0x9f) units[at] = FROM_0X80.charCodeAt(byte - 0x80)
  })
  return new TextDecoder('utf-16le').decode(units)
}

export const decodeAs = (bytes: Uint8Array, encoding: string, fatal = false): string => {
  const decoder = new TextDecoder(encoding, { fatal })
  const text = decoder.decode(bytes)
  return decoder.encoding === 'windows-1252' && MISREAD.test(text) ? decodeWindows1252(bytes) : text
}

const strictly = (bytes: Uint8Array, encoding: string): string | undefined => {
  try {
    return decodeAs(bytes, encoding, true)
  } catch (error) {
    // A RangeError is an encoding name that the runtime does not know: the author's mistake.
    if (error instanceof RangeError) throw error
    return undefined
  }
}

/** As `strictly`, for an encoding of our own choosing, which some runtimes lack. */
const attempt = (bytes: Uint8Array, encoding: string): string | undefined => {
  try {
    return decodeAs(bytes, encoding, true)
  } catch {
    return undefined
  }
}

const EAST_ASIAN_WORD = /(?<![A-Za-z\d])[\p{sc=Han}\p{sc=Hiragana}\p{sc=Hangul}ァ-ヶ]/u

/** The text in a legacy encoding, if there is little doubt which. */
const decodeLegacy = (bytes: Uint8Array): string | undefined => {
  const detected = detectEastAsian(bytes)
  const text = detected && attempt(bytes, detected)
  if (text) return text
  const western = decodeAs(bytes, 'windows-1252')
  if (!looksWestern(western)) return undefined
  // A name or two is too little for the detector.
  const mayBeEastAsian =
    !hasWesternWord(western) &&
    EAST_ASIAN.some((encoding) => EAST_ASIAN_WORD.test(attempt(bytes, encoding) ?? ''))
  return mayBeEastAsian ? undefined : western
}

/**
 * Decodes as `known`, else as UTF-8 or what the bytes clearly are. The rest is refused, or with
 * `lossy` becomes U+FFFD.
 */
export const decode = (bytes: Uint8Array, known: string | undefined, lossy: boolean): string => {
  const encoding = known ?? 'utf-8'
  const text = strictly(bytes, encoding) ?? (known ? undefined : decodeLegacy(bytes))
  if (text !== undefined) return text
  const damaged = decodeAs(bytes, encoding)
  if (lossy) return damaged
  throw new FileError('viewerEncoding', { line: lineAt(damaged, damaged.indexOf('\ufffd')) })
}

/** The legacy encodings that a person may choose from. */
export const ENCODINGS: readonly string[] = [
  ...[1252, 1250, 1251, 1253, 1254, 1255, 1256, 1257, 1258, 874].map((page) => `windows-${page}`),
  ...EAST_ASIAN,
  'iso-8859-2',
  'iso-8859-15',
  'koi8-r',
  'ibm866',
  'macintosh',
]

const SAMPLE_BYTES = 2000
const SAMPLE_CELLS = 4

/** What each legacy encoding makes of the first doubtful cells. None if the file is Unicode. */
export const readingsOf = (bytes: Uint8Array): { encoding: string; sample: string }[] => {
  if (markedEncoding(bytes) ?? unmarkedUtf16(bytes) ?? attempt(bytes, 'utf-8')) return []
  const start =
    bytes.lastIndexOf(
      10,
      bytes.findIndex((byte) => byte > 0x7f),
    ) + 1
  const end = bytes.indexOf(10, start + SAMPLE_BYTES)
  const lines = bytes.subarray(start, end < 0 ? undefined : end)
  return ENCODINGS.flatMap((encoding) => {
    const cells = attempt(lines, encoding)?.split(/[,;\t"\r\n]/, SAMPLE_BYTES) ?? []
    const doubtful = [...new Set(cells.filter((cell) => /[^ -~]/.test(cell)))]
    const sample = doubtful.slice(0, SAMPLE_CELLS).join(', ')
    return sample && !/[\x80-\x9f]/.test(sample) ? [{ encoding, sample }] : []
  })
}
