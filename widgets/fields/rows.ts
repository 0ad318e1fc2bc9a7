import type { Data, Draft } from '../../form/data.ts'
import { rows as messages } from '../../form/english/rows.ts'
import type {
  AnyField,
  Field,
  FieldOptions,
  Fields,
  Result,
  StoreKey,
  Text,
  ValueOf,
} from '../../form/field.ts'
import { isField } from '../../form/field.ts'
import { defineKind } from '../../form/kind.ts'
import type { NoParents, Parents } from '../../form/parents.ts'
import { readRows } from '../../form/read-rows.ts'
import { claimRecord, countsOf, MAX_ROWS, type RowCounts, rowKeys } from '../../form/rows.ts'
import type { Rule } from '../../form/rules.ts'
import type { PerRequest } from '../../form/settings.ts'
import { container, group, type LeafOption } from './group.tsx'

export interface RowsOptions extends RowCounts {
  /** What one row is called, in its legend and on the buttons. By default "Row". */
  rowLabel?: Text
  /** `false` leaves out Move up and Move down. */
  movable?: boolean
  /** `table` draws each row on one line, where there is room. */
  layout?: 'table'
  /** Rules across the fields of each row. */
  rules?: readonly Rule[]
}

type Row<Item> = Item extends AnyField
  ? NonNullable<ValueOf<Item>>
  : Item extends Fields
    ? Data<Item>
    : never

const make = defineKind<unknown, RowsOptions & { item: Fields | AnyField }>({
  name: 'rows',
  messages,
  ...container,
  blank: () => [],
  verify: ({ min = 0, max = MAX_ROWS }) => {
    if (min > max || max > MAX_ROWS) throw new Error(`it needs min <= max <= ${MAX_ROWS}`)
  },
  attrs: (options) => {
    const { min, max } = countsOf(options)
    return { 'data-hf-rows': `${min} ${max}`, 'data-hf-layout': options.layout }
  },
  repeat: {
    keys: rowKeys,
    initialOf: claimRecord,
    read: readRows,
    item: ({ item, rowLabel: label, rules }) => {
      const origin = isField(item) ? item : group(item, { rules })
      return label ? { kind: origin.kind, options: { ...origin.options, label }, origin } : origin
    },
  },
})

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
): Field<NoInfer<Result<Out, true, Shown>>, NoInfer<Key>> =>
  make({ ...(options as object), item }) as never
