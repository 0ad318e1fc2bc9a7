import type { Data, Draft } from '../../form/definition/data.ts'
import type { Absence, FilesIn, FilesOf, RowFiles } from '../../form/definition/edit-data.ts'
import type {
  AnyField,
  Field,
  FieldOptions,
  Fields,
  Result,
  StoreKey,
  Text,
  ValueOf,
} from '../../form/definition/field.ts'
import { createField, isField } from '../../form/definition/field.ts'
import type { InternalKind } from '../../form/definition/internal-kind.ts'
import type { NoParents, Parents } from '../../form/definition/parents.ts'
import type { PerRequest } from '../../form/definition/settings.ts'
import type { Rule } from '../../form/rules/across-fields.ts'
import type { DrawnRepeat } from '../../partials/repeat.ts'
import { container, group, type LeafOption } from '../group/group.tsx'
import { BatchRequest, batchOf } from './batch.tsx'
import { addRow, countsOf, MAX_ROWS, type RowCounts, recordOf, rowKeys } from './keys.ts'
import { isPlain, List, loadList } from './list.tsx'
import { rowMessages } from './messages.ts'
import { keepsStored, readRows } from './read-rows.ts'
import { AddButton, rowHtml } from './row.tsx'

export interface RowsOptions extends RowCounts {
  /** What one row is called, in its legend and on the buttons. By default "Row". */
  rowLabel?: Text
  /** `false` leaves out Move up and Move down. */
  movable?: boolean
  /** `table` draws each row on one line under headings, where there is room. */
  layout?: 'table'
  /** Rules across the fields of each row. */
  rules?: readonly Rule[]
}

type Row<Item> = Item extends AnyField
  ? NonNullable<ValueOf<Item>>
  : Item extends Fields
    ? Data<Item>
    : never

type FilesInRow<Item> = Item extends AnyField ? FilesOf<Item> : FilesIn<Item>

type Own = RowsOptions & { item: Fields | AnyField }

const repeat: DrawnRepeat<Own> = {
  item: ({ item, rowLabel: label, rules }) => {
    const origin = isField(item) ? item : group(item, { rules })
    return label ? { kind: origin.kind, options: { ...origin.options, label }, origin } : origin
  },
  max: ({ max = MAX_ROWS }) => max,
  keys: rowKeys,
  add: addRow,
  recordOf,
  read: readRows,
  rowHtml,
  addButton: AddButton,
  batchOf,
  batchRequest: BatchRequest,
}

const kind: InternalKind<unknown, Own> = {
  name: 'rows',
  messages: rowMessages,
  ...container,
  cacheable: isPlain,
  control: List,
  load: loadList,
  keepsStored: (rows) => rows.children.some(keepsStored),
  blank: () => [],
  verify: ({ min = 0, max = MAX_ROWS }) => {
    if (!(min <= max && max <= MAX_ROWS)) throw new Error(`it needs min <= max <= ${MAX_ROWS}`)
  },
  attrs: (options) => {
    const { min, max } = countsOf(options)
    return { 'data-hf-rows': JSON.stringify([min, max]), 'data-hf-layout': options.layout }
  },
  repeat,
}

/**
 * A list whose rows can be added, removed and moved. Given fields it gives an array of objects,
 * and given one field an array of its values. Rows left blank are dropped.
 *
 * @example
 * field.rows({ product, quantity: field.integer({ required: true }) }, { min: 1, rowLabel: 'Item' })
 */
export const rows = <
  Item extends Fields | AnyField,
  Out = Row<Item>[],
  D extends Parents = NoParents,
  Shown extends boolean = never,
  const Key extends StoreKey = undefined,
>(
  item: Item,
  options?: RowsOptions &
    Omit<FieldOptions<Row<Item>[], Out, boolean, D, Shown, Key>, LeafOption> & {
      default?: PerRequest<NoInfer<Draft<Row<Item>[]>>>
    },
): Field<
  NoInfer<Result<Out, true, Shown>>,
  NoInfer<Key>,
  Absence<true, Shown, false> & RowFiles<FilesInRow<NoInfer<Item>>>
> => createField(kind, { ...options, item })
