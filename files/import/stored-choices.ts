// A chooser looks up its stored choice for each row, unless it has been asked for them all at once.
import { dataKeyOf } from '../../form/definition/plan.ts'
import type { FieldState } from '../../form/resolver/field-state.ts'
import { findTogether } from '../../form/resolver/find-together.ts'
import { toArray } from '../../utils/collections.ts'
import type { Values } from '../../utils/same.ts'
import { sourceOf } from './choices.ts'

/** An author's source may bind each key, and D1 allows 100 parameters. */
const KEYS_PER_LOOKUP = 90

/** Looks up what these records hold in those of `fields` that have a source and no parents. */
export const findStoredChoices = async (
  fields: readonly FieldState[],
  records: readonly Values[],
): Promise<void> => {
  for (const field of fields) {
    const [source, name] = [sourceOf(field), dataKeyOf(field.node)]
    if (!source || !name || !field.shown || field.node.ancestors.length > 0) continue
    const keys = [...new Set(records.flatMap((record) => toArray(record[name]).map(String)))]
    for (let at = 0; at < keys.length; at += KEYS_PER_LOOKUP) {
      await findTogether(field, source, keys.slice(at, at + KEYS_PER_LOOKUP))
    }
  }
}
