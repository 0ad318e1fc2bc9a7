import type { Context, Env } from 'hono'
import type { JSX } from 'hono/jsx/jsx-runtime'
import type { Data, Draft } from '../form/definition/data.ts'
import type { EditData } from '../form/definition/edit-data.ts'
import type { Fields, Text } from '../form/definition/field.ts'
import type { FormDefinition } from '../form/definition/form.ts'
import type { Invalid } from '../form/validation/invalid.ts'
import type { Listing } from '../sql/record/types.ts'
import type { MaybePromise } from '../utils/async.ts'
import type { AnyGrid } from '../widgets/grid/grid.tsx'

export type ResourceAction = 'list' | 'new' | 'edit' | 'delete' | 'export' | 'import'

/** What a table's pages need of a record. Either adapter's `sqlRecord` is one. */
interface ResourceRecord<Values, Columns> {
  /** The name of the primary key. */
  key: string
  '~listing'?(rows: Listing['rows']): Listing
  /** The record with this key, or a new one. */
  at: (key: string | undefined) => {
    load: (c: Context) => Promise<Values>
    save: (data: Columns, c: Context) => Promise<{ refusal?: Invalid | undefined }>
    remove: (c: Context) => Promise<{ refusal?: Invalid | undefined }>
  }
}

export interface ResourcePage {
  action: Exclude<ResourceAction, 'export'>
  /** For the page's `<title>` and heading. */
  title: string
  content: JSX.Element
}

export interface ResourceOptions<
  F extends Fields = Fields,
  Values = object,
  Columns = object,
  Saved = object,
  E extends Env = Env,
> {
  form: FormDefinition<F>
  /** Its rows have the record's key, and its first column names them. */
  grid: AnyGrid
  record: ResourceRecord<Values, Columns>
  /** Draws your layout around each page. */
  page(page: ResourcePage, c: Context<E>): MaybePromise<Response>
  /** Whether this request may do that. Anything but `true` refuses. */
  allow(action: ResourceAction, c: Context<E>): MaybePromise<boolean>
  /** What one record is called, as in "New customer". By default from the form's id. */
  noun?: Text
  /** The most rows in an imported file, 10,000 by default. */
  maxImportRows?: number
  /** Adds to a stored record what its form needs, such as a parent that is not stored. */
  afterLoad?(values: NoInfer<Values>, c: Context<E>): MaybePromise<Draft<Data<F>>>
  /** Alters what is saved, from the form or an import. */
  beforeSave?(
    data: EditData<F>,
    c: Context<E>,
  ): MaybePromise<Saved & NoInfer<NoOthers<Saved, Columns>>>
}

type NoOthers<Given, Columns> = Record<Exclude<keyof Given, keyof Columns>, never>

/** The keys that are no column, or whose column cannot hold their value. */
type Misfits<Given, Columns> = {
  [K in keyof Given]-?: K extends keyof Columns
    ? Required<Given>[K] extends Columns[K]
      ? never
      : K
    : K
}[keyof Given]

/** Named for the type error that a form gets if the record cannot save its data as it is. */
interface FormDiffersFromTableSoNeedsBeforeSave<Keys> {
  beforeSave: unknown
  readonly '~keys'?: Keys
}

export type Savable<Given, Columns> = Given extends Columns & NoOthers<Given, Columns>
  ? unknown
  : FormDiffersFromTableSoNeedsBeforeSave<Misfits<Given, Columns>>
