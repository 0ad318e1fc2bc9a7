import type { Data, Draft } from '../../form/data.ts'
import { inOrder } from '../../form/define.ts'
import type { Field, FieldOptions, Fields, Result, StoreKey } from '../../form/field.ts'
import { type Control, defineKind } from '../../form/kind.ts'
import type { NoParents, Parents } from '../../form/parents.ts'
import type { Rule } from '../../form/rules.ts'
import type { PerRequest } from '../../form/settings.ts'

/** The shared options that mean nothing for a field made of other fields. */
export type LeafOption = 'default' | 'filter' | 'widget' | 'writeOnly'

export interface GroupOptions<F> {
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

const make = defineKind<unknown, GroupOptions<Fields> & { fields: Fields }>({
  name: 'group',
  ...container,
  attrs: ({ layout }) => ({ 'data-hf-layout': layout }),
  parts: ({ fields, order }) => inOrder(fields, order),
})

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
>(
  fields: F,
  options?: GroupOptions<NoInfer<F>> &
    Omit<FieldOptions<Data<F>, Out, true, D, Shown, Key>, LeafOption | 'required'> & {
      default?: PerRequest<NoInfer<Draft<Data<F>>>>
    },
): NoInfer<Field<Result<Out, true, Shown>, Key, { parts: F }>> =>
  make({ ...(options as object), fields }) as never
