import { type Params, translator } from '../form/messages/translate.ts'
import { viewerMessages } from './messages.ts'

const english = translator('en', [], viewerMessages)

type FileErrorCode =
  | `viewer${'TooLarge' | 'Binary' | 'Archive' | 'Encoding' | 'Empty'}`
  | `csv${'OpenQuote' | 'StrayQuote' | 'LongRow' | 'ShortRow' | 'TooWide' | 'TooLong'}`
  | `csv${'Delimiter' | 'Header' | 'Key'}`

/**
 * Why a file cannot be read. `message` is English, and written for whoever supplied the file.
 *
 * @example
 * if (error instanceof FileError) return invalid({ upload: error.message })
 */
export class FileError extends Error {
  override readonly name = 'FileError'
  readonly code: FileErrorCode
  /** What the message mentions, for saying it in another language. */
  readonly params: Params
  /** The line at fault, from 1, unless the fault is the whole file's. */
  readonly line: number | undefined

  constructor(code: FileErrorCode, params: Params & { line?: number } = {}) {
    super(english(code, params))
    this.code = code
    this.params = params
    this.line = params.line
  }
}
