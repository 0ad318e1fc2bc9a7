import type { FieldState } from './field-state.ts'

/** A field's value if it is valid. Of a group or list that is not, the parts that are. */
export const validValueOf = (field: FieldState): unknown => {
  const { children, failed, node } = field
  if (!failed) return field.value
  if (node.item) return children.filter(({ spare }) => !spare).map(validValueOf)
  if (!node.kind.parts || node.kind.join) return undefined
  return Object.fromEntries(
    children.flatMap((child) => {
      const key = child.options.storeAs ?? child.key
      const value = validValueOf(child)
      return key === false || value === undefined ? [] : [[key, value]]
    }),
  )
}
