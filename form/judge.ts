// The last step of resolving a field: required, then schema, then checks, until one fails.
import { after, toArray } from './maybe.ts'
import { Problem, problem } from './messages.ts'
import { isLeaf } from './plan.ts'
import { runSchema } from './schema.ts'
import type { FieldState } from './state.ts'

const blankValue = ({ node: { kind, options } }: FieldState): unknown =>
  kind.blank?.(options) ?? null

const isRequired = ({ options: { required }, offered }: FieldState): boolean =>
  required === 'ifOffered'
    ? offered.some((option) => typeof option !== 'object' || !option.disabled)
    : required === true

const runChecks = async (field: FieldState): Promise<void> => {
  const waiting = field.node.links.some((link) => !link.orBlank && field.relative(link.node).failed)
  if (waiting) return
  for (const check of toArray(field.options.check)) {
    if (field.fail(await check(field.value, field.parents, field.c))) return
  }
}

const runSchemaAndChecks = (field: FieldState) => {
  const { schema, check } = field.options
  if (!schema) return check && runChecks(field)
  return after(runSchema(schema, field.value, field.run.locale), ({ value, problems }) => {
    field.value = value
    return !field.fail(problems) && check && runChecks(field)
  })
}

/** A read-only field keeps its stored value as it is, and is never at fault. */
const keepStored = (field: FieldState, reading: unknown): void => {
  const { node, initial, start } = field
  const single = isLeaf(node) || node.kind.join
  field.value = single
    ? (initial ?? (node.kind.join ? reading : start) ?? blankValue(field))
    : reading
  field.blank = Boolean(single) && start == null
}

/** Takes what was made of the input, and leaves a value or problems on the field. */
export const judge = (field: FieldState, reading: unknown): unknown => {
  const { kind, locked, watched } = field.node
  if (locked) return keepStored(field, reading)
  field.blank = reading == null && !field.failed
  if (field.failed) return
  if (reading instanceof Problem) return field.fail(reading)
  if (field.blank) {
    field.value = blankValue(field)
    const code = kind.offer ? 'requiredChoice' : kind.upload ? 'requiredFile' : 'required'
    return isRequired(field) && field.fail(problem(code))
  }
  field.decoded = field.value = reading
  return (watched || !field.run.lenient) && runSchemaAndChecks(field)
}
