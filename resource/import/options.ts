import type { Context, Env } from 'hono'
import type { Child } from 'hono/jsx'
import type { RecordOptions, RowPlace } from '../../files/import/importer.ts'
import type { Notation } from '../../files/import/notation.ts'
import type { Data } from '../../form/definition/data.ts'
import type { EditData } from '../../form/definition/edit-data.ts'
import type { Fields, Text } from '../../form/definition/field.ts'
import type { PerRequest, Settings } from '../../form/definition/settings.ts'
import type { MaybePromise } from '../../utils/async.ts'
import type { OneOrMany } from '../../utils/collections.ts'

interface ImportedRow<F extends Fields, Stored> extends RowPlace<Stored> {
  /** All that the form gave, with stored values or blanks where the row says nothing, as in an edit's `data`. */
  values: EditData<F>
}

export interface ImportOptions<
  F extends Fields = Fields,
  Stored extends object = object,
  E extends Env = Env,
> extends Omit<RecordOptions<Stored, Context<E>>, 'key'>,
    Pick<Notation, '~exportsFormClock'>,
    Pick<Settings, 'limits' | 'trustedOrigins' | 'locale'> {
  /**
   * Saves one valid row, after the confirmation. To have its line reported, return `invalid(…)`
   * or the result of `record.save`.
   */
  onImport(data: Partial<Data<F>>, c: Context<E>, row: ImportedRow<F, Stored>): unknown
  /** The name of the column that tells records apart, then any other headings for it. */
  key?: PerRequest<OneOrMany<string>>
  /** Where the routes are mounted, if that is not this request's URL. */
  action?: PerRequest<string>
  /** Draws the page around each step. By default a plain complete page. */
  page?(parts: { title: string; content: Child }, c: Context<E>): MaybePromise<Response>
  title?: Text
  /** Where Cancel and Done lead. */
  back?: PerRequest<string>
  /** The most rows in a file: by default 10,000, or fewer for a form with over 15 columns. */
  maxRows?: number
  /** The largest file in bytes, 5,000,000 by default. */
  maxSize?: number
}
