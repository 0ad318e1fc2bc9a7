// Ways through a form's fields once the resolver has made them.
import { ROW_KEY } from '../definition/plan.ts'
import type { FieldState } from './field-state.ts'

export const rootOf = (field: FieldState): FieldState =>
  field.container ? rootOf(field.container) : field

/** The field with this name, if the form could have one. */
export const findField = (root: FieldState, name: string): FieldState | undefined => {
  if (root.node.parts.has(name)) return root.child(name)
  let field = root
  for (const key of name.split('.')) {
    if (!(field.node.item ? ROW_KEY.test(key) : field.node.parts.has(key))) return undefined
    field = field.child(key)
  }
  return field
}

/** Fetches what drawing these resolved fields needs, as controls or else as hidden inputs. */
export const loadForDrawing = async (
  fields: readonly FieldState[],
  carried = false,
): Promise<void> => {
  const all: FieldState[] = []
  for (const field of fields) field.all(all)
  const loading = all.filter(({ shown, node }) => shown && node.kind.load)
  if (loading.length === 0) return
  await Promise.all(
    loading.map(async (field) => {
      field.loaded = await field.node.kind.load?.(field, carried)
    }),
  )
}
