import { checkedLimit } from '../utils/limit.ts'
import { decode, decodeAs, markedEncoding, unmarkedUtf16 } from './encoding.ts'
import { FileError } from './error.ts'
import { lineAt } from './lines.ts'

/** A file's content. A string is the text itself, never a path. */
export type Content = Uint8Array | ArrayBuffer | string

export interface TextOptions {
  /** The largest file to read, in bytes: 20 MB in the viewer, or 3 MB of HTML, and 10 MB in `readTable`. */
  maxSize?: number
  /** A `TextDecoder` label, such as `windows-1251`, for files that have no byte-order mark. */
  encoding?: string
}

export const MB = 1_000_000
const SAMPLE = 8000

export const checkSize = (bytes: number, { maxSize = 20 * MB }: TextOptions): void => {
  if (bytes > checkedLimit('maxSize', maxSize))
    throw new FileError('viewerTooLarge', { limit: maxSize / MB })
}

/** Zip (which .xlsx and .ods are), .xls, gzip and PDF. */
const ARCHIVES = ['PK\x03\x04', 'ÐÏ\x11à', '\x1f‹', '%PDF-']

// biome-ignore lint/suspicious/noControlCharactersInRegex: those that text and logs do not use
const CONTROLS = /[\0-\x06\x0e-\x19\x1c-\x1f]/g

const checkIsText = (start: string): void => {
  if (ARCHIVES.some((mark) => start.startsWith(mark))) throw new FileError('viewerArchive')
  const controls = start.match(CONTROLS)?.length ?? 0
  if (start.includes('\0') || controls > start.length / 20) {
    throw new FileError('viewerBinary', { line: lineAt(start, start.search(CONTROLS)) })
  }
}

/** The size of a text in UTF-8, found without making a copy of it. */
const bytesIn = (text: string): number => {
  const [encoder, buffer] = [new TextEncoder(), new Uint8Array(SAMPLE)]
  let bytes = 0
  for (let at = 0; at < text.length; ) {
    const { read, written } = encoder.encodeInto(text.slice(at, at + SAMPLE + 1), buffer)
    at += read
    bytes += written
  }
  return bytes
}

const fromString = (text: string, options: TextOptions): string => {
  // No text has fewer bytes than characters, so one far too long is refused before it is encoded.
  checkSize(text.length, options)
  checkSize(bytesIn(text), options)
  checkIsText(text.slice(0, SAMPLE))
  return text
}

const fromBytes = (bytes: Uint8Array, options: TextOptions, lossy: boolean): string => {
  checkSize(bytes.length, options)
  const known = markedEncoding(bytes) ?? options.encoding ?? unmarkedUtf16(bytes)
  checkIsText(decodeAs(bytes.subarray(0, SAMPLE), known ?? 'windows-1252'))
  return decode(bytes, known, lossy)
}

/** A file's text, or a `FileError`. With `lossy`, undecodable bytes become U+FFFD instead. */
export const readText = (content: Content, options: TextOptions = {}, lossy = false): string => {
  const text =
    typeof content === 'string'
      ? fromString(content, options)
      : fromBytes(ArrayBuffer.isView(content) ? content : new Uint8Array(content), options, lossy)
  // Tools add a second byte-order mark, and DOS ended files with Ctrl-Z.
  return text.slice(0, text.endsWith('\x1a') ? -1 : undefined).replace(/^\ufeff+/, '')
}
