// `data` has a read-only value as it is stored, such as the number 1.5 for the money '1.50'.
// Arithmetic needs what the field's type promises.
import { withDescendants } from '../definition/plan.ts'
import type { FieldState } from './field-state.ts'

const holdsReadOnly = ({ node }: FieldState) =>
  withDescendants(node).some(({ readOnly, kind }) => readOnly && !kind.computed)

/** A resolved field's value, with each read-only value in it as its kind reads it. */
const typedValueOf = (field: FieldState): unknown => {
  const { node, options, value, children } = field
  // A schema's output is the author's own, and so is the stored form of it.
  if (value === null || options.schema || !holdsReadOnly(field)) return value
  if (node.item) return children.filter(({ spare }) => !spare).map(typedValueOf)
  // Reading these would leave out what is no longer on offer.
  if (node.kind.choices?.multiple || node.kind.upload) return value
  if (!node.kind.parts || node.kind.join) return field.storedReading ?? value
  return Object.fromEntries(
    children.flatMap((child) => {
      const key = child.options.storeAs ?? child.key
      return key === false ? [] : [[key, typedValueOf(child)]]
    }),
  )
}

/** The parents of a computed value or a prefill. */
export const typedParentsOf = (field: FieldState): Record<string, unknown> => {
  const parents = { ...field.parents }
  for (const { key, node, asOption } of field.node.links) {
    if (!asOption && parents[key] !== null) parents[key] = typedValueOf(field.relative(node))
  }
  return parents
}
