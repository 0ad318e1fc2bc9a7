// A record browser's choice as a field of a form.

import type { Context } from 'hono'
import type { Child } from 'hono/jsx'
import type { Absence } from '../../form/definition/edit-data.ts'
import type {
  Field,
  FieldOptions,
  Requirement,
  Result,
  StoreKey,
  Text,
} from '../../form/definition/field.ts'
import type { InternalControl, InternalKind } from '../../form/definition/internal-kind.ts'
import { type OptionObject, optionKey } from '../../form/definition/options.ts'
import type { NoParents, Parents } from '../../form/definition/parents.ts'
import { Problem, problem } from '../../form/messages/translate.ts'
import { decodeChoice } from '../../form/resolver/choices.ts'
import type { FieldState } from '../../form/resolver/field-state.ts'
import { resolveText } from '../../form/resolver/initialise.ts'
import { textAt } from '../../form/resolver/input.ts'
import { loadList } from '../../form/resolver/lists.ts'
import { RETIRED, storedKey } from '../../form/resolver/retired.ts'
import { Options } from '../../markup/options.tsx'
import { MAX_SEARCH, searchable } from '../../utils/search-text.ts'
import { viewOf } from '../live/view.ts'
import { type AnyColumns, showColumns } from '../row-sources/columns.ts'
import { type AnyRow, keyOf } from '../row-sources/source.ts'
import { recordBrowserMessages } from './messages.ts'
import { Details, MAX_MENU, type Records } from './records.tsx'

/** A 64-bit key stays exact as text. */
type KeyValue<T> = T extends string | number ? T : T extends bigint ? string : never

export type RecordFieldFactory<Row> = <
  Key extends keyof Row = keyof Row,
  Out = KeyValue<Row[Key]>,
  const R extends Requirement = false,
  D extends Parents = NoParents,
  Shown extends boolean = never,
  const As extends StoreKey = undefined,
>(
  options?: {
    /** The source's key column. Naming it gives the value that column's type. */
    key?: Key
  } & FieldOptions<NoInfer<KeyValue<Row[Key]>>, Out, R, D, Shown, As>,
) => NoInfer<Field<Result<Out, R, Shown>, As, Absence<R, Shown, true>>>

const SEARCH = '_search'

interface RecordOption extends OptionObject {
  row: AnyRow
  /** It is chosen or stored, and in the menu for that reason alone. */
  isExtra: boolean
}

const searchOf = ({ input }: FieldState) => searchable(textAt(input, SEARCH)).trim()

const chosenOf = ({ chosen }: FieldState) => chosen[0] as Partial<RecordOption> | undefined

interface Loaded {
  details: Child
  isCut: boolean
  hasSearch: boolean
}

const loadedOf = ({ loaded }: FieldState) => loaded as Loaded

const RecordMenu = ({ attrs: { id, name }, field, label, classes, say }: InternalControl) => (
  <select
    id={`${id}-_menu`}
    name={name}
    class={classes.select}
    aria-label={label}
    aria-describedby={`${id}-_error`}
    required={field.options.required === true}
    disabled={field.node.readOnly || field.options.disabled}
  >
    <Options
      options={field.offered}
      selected={field.chosen.map(optionKey)}
      prompt={say('prompt')}
    />
  </select>
)

const Search = ({ attrs: { id, name }, field, label, classes, say }: InternalControl) => (
  <input
    type="search"
    id={`${id}-${SEARCH}`}
    name={`${name}.${SEARCH}`}
    value={searchOf(field)}
    class={classes.input}
    maxlength={MAX_SEARCH}
    autocomplete="off"
    aria-label={say('recordSearch', { label })}
    placeholder={say('recordSearch', { label })}
    disabled={field.node.readOnly || field.options.disabled}
  />
)

export const recordKind = (
  records: Records,
  columns: AnyColumns,
): InternalKind<unknown, { key?: PropertyKey }> => {
  const { source } = records

  const toOption = async (row: AnyRow, isExtra: boolean, c: Context): Promise<RecordOption> => {
    const key = row[source.key]
    const value = typeof key === 'number' ? key : keyOf(source, row)
    return { value, label: await records.labelOf(row, c), row, isExtra }
  }

  /** The rows of a form share one query. */
  const list = async (field: FieldState) => {
    const text = searchOf(field)
    return loadList(field, [records, text], async () => {
      const rows = await records.list(text, field.c)
      return Promise.all(rows.map((row) => toOption(row, false, field.c)))
    })
  }

  const offer = async (field: FieldState) => {
    const { c, run } = field
    const found = await list(field)
    const listed = await run.once([records, 'options', searchOf(field)], () =>
      found.slice(0, MAX_MENU),
    )
    const missing = [...new Set([field.text, storedKey(field) ?? ''])].filter(
      (key) => key && key !== RETIRED && !listed.some((option) => optionKey(option) === key),
    )
    if (missing.length === 0) return listed
    const extra = await Promise.all(missing.map((key) => records.find(key, c)))
    const options = extra.flatMap((row) => (row ? toOption(row, true, c) : []))
    return [...(await Promise.all(options)), ...listed]
  }

  const drawDetails = async (field: FieldState, row: AnyRow) => {
    const { run, say, c } = field
    const speak = <T,>(text: Text<T>) => resolveText(text, run)
    // The form's language may not be the page's.
    const view = { ...(await viewOf({ id: field.name }, c)), locale: run.locale, say, speak }
    const shown = await showColumns(columns, view, c)
    // A cell may be async, and a control is drawn at once.
    return <Details columns={shown} row={row} />
  }

  return {
    name: 'record',
    messages: recordBrowserMessages,
    frame: 'fieldset',
    verify: ({ key = source.key }) => {
      if (key !== source.key) throw new Error(`its key must be the source's, "${source.key}"`)
    },
    choices: { offer },
    decode: async (field) => {
      const value = await decodeChoice(field)
      // Enter in the search box submits the form, but must not save what the search was to change.
      const isUnpicked = searchOf(field) !== '' && chosenOf(field)?.isExtra !== false
      const refuses = isUnpicked && !field.run.drawOnly && !(value instanceof Problem)
      return refuses ? problem('recordNotPicked') : value
    },
    load: async (field): Promise<Loaded> => {
      const row = chosenOf(field)?.row
      const isCut = (await list(field)).length > MAX_MENU
      const hasSearch = isCut || textAt(field.input, SEARCH) !== undefined
      return { details: row && (await drawDetails(field, row)), isCut, hasSearch }
    },
    trigger: (id) =>
      `change from:#${id}-_field target:#${id}-_menu,input from:#${id}-_field target:#${id}-${SEARCH} delay:250ms`,
    // Unless a search can change it, the menu stays in place, so that typing can run through it.
    control: (control) => (
      <div class="hf-record-field">
        {loadedOf(control.field).hasSearch ? <Search {...control} /> : <RecordMenu {...control} />}
        <div
          {...control.attrs}
          name={undefined}
          class="hf-record-field"
          aria-live={loadedOf(control.field).hasSearch ? undefined : 'polite'}
        >
          {control.children}
        </div>
      </div>
    ),
    content: (control) => {
      const { details, isCut, hasSearch } = loadedOf(control.field)
      return (
        <>
          {hasSearch && <RecordMenu {...control} />}
          {isCut && <p class="hf-aside">{control.say('recordsCut', { count: MAX_MENU })}</p>}
          {details}
        </>
      )
    },
  }
}
