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
