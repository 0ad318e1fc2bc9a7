import { storedValue, write } from './open.ts'
import { optionLabel } from './options.ts'
import type { FieldState } from './state.ts'

/** What else is known about a valid submit. */
export interface Submission {
  /** The `value` of the button that was pressed. */
  readonly button: string | undefined
  /** The names of the fields that differ from `initial`, and of the groups and rows they are in. */
  readonly changed: readonly string[]
  /** The labels of chosen options by field name: a list where several can be chosen. */
  readonly labels: Readonly<Record<string, string | string[]>>
}

const hasChanged = (field: FieldState): boolean => {
  const { node, initial, value, options } = field
  if (node.locked || field.spare || options.storeAs === false || value === initial) return false
  if (!field.active) return initial != null
  const children = field.children.filter((child) => !child.spare)
  if (node.item) {
    const stored = (initial ?? []) as unknown[]
    if (stored.length !== children.length) return true
    if (children.some((row, i) => row.initial !== stored[i])) return true
  }
  if (node.item || node.kind.parts) return children.some(hasChanged)
  if (node.kind.upload || node.kind.secret || options.writeOnly) return !field.blank
  // Compared as text, so that `1.5` equals `1.50` and the order of choices does not count.
  const asText = (of: unknown) => write(field, of).toSorted().join('\0').replaceAll('\r\n', '\n')
  return asText(storedValue(field)) !== asText(field.decoded)
}

export const submissionOf = (root: FieldState, button: string | undefined): Submission => ({
  button,
  get changed() {
    return root
      .all()
      .filter((field) => field.name && hasChanged(field))
      .map(({ name }) => name)
  },
  get labels() {
    const labels: Record<string, string | string[]> = {}
    for (const { name, chosen, decoded, start } of root.all()) {
      const texts = chosen.map(optionLabel)
      if (texts[0] !== undefined) labels[name] = Array.isArray(decoded ?? start) ? texts : texts[0]
    }
    return labels
  },
})
