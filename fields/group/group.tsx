import type { Data, Draft } from '../../form/definition/data.ts'
import type { Absence, FilesIn, GroupFiles } from '../../form/definition/edit-data.ts'
import type { Field, FieldOptions, Fields, Result, StoreKey } from '../../form/definition/field.ts'
import { createField } from '../../form/definition/field.ts'
import { inOrder } from '../../form/definition/form.ts'
import type { Control, Kind } from '../../form/definition/kind.ts'
import type { NoParents, Parents } from '../../form/definition/parents.ts'
import type { PerRequest } from '../../form/definition/settings.ts'
import type { Rule } from '../../form/rules/across-fields.ts'

/** The shared options that mean nothing for a field made of other fields. */
export type LeafOption = 'default' | 'filter' | 'widget' | 'writeOnly'

export interface Columns {
  /** Lays the fields out in up to this many columns, where there is room. */
  columns?: 1 | 2 | 3 | 4 | 5 | 6
}

export interface GroupOptions<F> extends Columns {
  /** `inline` puts the fields side by side under the one title, where there is room. */
  layout?: 'inline'
  /** Fields to draw first, in this order. */
  order?: readonly (keyof F & string)[]
  /** Rules across the group's fields. */
  rules?: readonly Rule[]
}

/** How a field that is made of others is drawn. */
export const container = {
  frame: 'fieldset',
  part: 'fields',
  cacheable: true,
  control: ({ attrs, children }: Control) => (
    <div {...attrs} name={undefined}>
      {children}
    </div>
  ),
} as const

const kind: Kind<unknown, GroupOptions<Fields> & { fields: Fields }> = {
  name: 'group',
  ...container,
  attrs: ({ layout, columns }) => ({ 'data-hf-layout': layout, 'data-hf-grid': columns }),
  parts: ({ fields, order }) => inOrder(fields, order),
}

/**
 * Fields under one legend, which give a nested object. A group can be used many times.
 *
 * @example
 * const address = field.group({ street: field.text(), city: field.text({ required: true }) })
 * defineForm('order', { billing: address, delivery: address })
 */
export const group = <
  F extends Fields,
  Out = Data<F>,
  D extends Parents = NoParents,
  Shown extends boolean = never,
  const Key extends StoreKey = undefined,
  const Optional extends boolean = false,
>(
  fields: F,
  options?: GroupOptions<NoInfer<F>> &
    Omit<FieldOptions<Data<F>, Out, true, D, Shown, Key>, LeafOption | 'required'> & {
      /** Left wholly blank, the group is `null` and its fields are not checked. */
      optional?: Optional
      default?: PerRequest<NoInfer<Draft<Data<F>>>>
    },
): NoInfer<
  Field<
    Result<Out, Optional extends false ? true : false, Shown>,
    Key,
    { parts: F } & Absence<true, Shown, false> & GroupFiles<FilesIn<F>>
  >
> => createField(kind, { ...options, fields })
