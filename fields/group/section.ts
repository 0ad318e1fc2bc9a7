import {
  createField,
  type Field,
  type FieldOptions,
  type Fields,
} from '../../form/definition/field.ts'
import type { InternalKind } from '../../form/definition/internal-kind.ts'
import type { NoParents, Parents } from '../../form/definition/parents.ts'
import { type Columns, container } from './group.tsx'

const kind: InternalKind<never, Columns & { fields: Fields }> = {
  name: 'section',
  ...container,
  attrs: ({ columns }) => ({ 'data-hf-grid': columns }),
  members: ({ fields }) => fields,
  decode: () => null,
}

/**
 * Fields under one legend that keep their own names, in the HTML and in `data`.
 *
 * @example
 * defineForm('profile', {
 *   name: field.section({ first: field.text(), last: field.text() }, { columns: 2 }),
 * })
 */
export const section = <
  F extends Fields,
  D extends Parents = NoParents,
  Shown extends boolean = never,
>(
  fields: F,
  options?: Columns &
    Pick<
      FieldOptions<never, never, false, D, Shown>,
      | 'label'
      | 'hint'
      | 'stepNumber'
      | 'span'
      | 'dependsOn'
      | 'when'
      | 'attrs'
      | 'labelAttrs'
      | 'wrapperAttrs'
    >,
): NoInfer<
  Field<never, false, { members: F; conditional: [Shown] extends [never] ? false : true }>
> => createField(kind, { ...options, fields, storeAs: false, live: false })
