import { type Node, withDescendants, withMembers } from '../form/definition/plan.ts'
import type { Attrs } from '../form/definition/theme.ts'
import type { FieldState } from '../form/resolver/field-state.ts'
import { PREFILL, prefillDigests } from '../form/resolver/prefill.ts'

/** What hidden inputs must hold for a field that has no control on the page, leaving out its parts. */
export const carriedEntries = (
  field: FieldState,
): readonly (readonly [suffix: string, value: string])[] => {
  const { kind, readOnly, options } = field.node
  if (readOnly || kind.secret) return []
  const prefill = options.prefill ? [[`.${PREFILL}`, prefillDigests(field)] as const] : []
  return [...prefill, ...(kind.carry?.(field) ?? field.texts.map((text) => ['', text] as const))]
}

/** The script keeps such a field's own control out of the browser's storage (`public/drafts.ts`). */
const isWithheld = ({ options }: Node): boolean =>
  /^off$|cc-|^one-time-code$/.test(`${options.attrs?.autocomplete ?? options.autocomplete}`)

/** Has the script do the same for hidden inputs that carry this field, or anything in it. */
export const carriedAttrs = (node: Node): Attrs =>
  withMembers(node).flatMap(withDescendants).some(isWithheld) ? { 'data-hf-secret': '' } : {}
