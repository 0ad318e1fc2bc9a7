import type { Node } from '../form/definition/plan.ts'
import { holdsSensitive } from '../form/definition/sensitive.ts'
import type { Attrs } from '../form/definition/theme.ts'
import { seenOf } from '../form/resolver/digests.ts'
import type { FieldState } from '../form/resolver/field-state.ts'
import { PREFILL } from '../form/resolver/page.ts'
import { prefillDigests } from '../form/resolver/prefill.ts'
import { SEEN } from '../public/page-names.ts'

/** What hidden inputs must hold for a field that has no control on the page, leaving out its parts. */
export const carriedEntries = (
  field: FieldState,
): readonly (readonly [suffix: string, value: string])[] => {
  const { kind, readOnly, options } = field.node
  const seen = seenOf(field)
  const state: [string, string][] = seen ? [[`.${SEEN}`, seen]] : []
  // A hidden input, such as a version, comes back even if it is read-only.
  if ((readOnly && kind.name !== 'hidden') || kind.secret) return state
  if (options.prefill) state.push([`.${PREFILL}`, prefillDigests(field)])
  return [...state, ...(kind.carry?.(field) ?? field.texts.map((text) => ['', text] as const))]
}

/** Tells the script that hidden inputs carry something sensitive, as a frame does for its controls. */
export const carriedAttrs = (node: Node): Attrs =>
  holdsSensitive(node) ? { 'data-hf-secret': '' } : {}
