import { files } from '../form/english/files.ts'
import { type Params, speaker } from '../form/messages.ts'

const english = speaker('en', [], files)

type FileErrorCode =
  | `viewer${'TooLarge' | 'Binary' | 'Archive' | 'Encoding' | 'Empty'}`
  | `csv${'OpenQuote' | 'StrayQuote' | 'LongRow' | 'ShortRow' | 'TooWide'}`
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
