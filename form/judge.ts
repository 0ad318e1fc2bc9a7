// The last step of resolving a field: required, then schema, then checks, until one fails.
import { toArray } from './maybe.ts'
import { Problem, problem } from './messages.ts'
import { runSchema } from './schema.ts'
import type { FieldState } from './state.ts'

export const blankValue = ({ node: { kind, options } }: FieldState): unknown =>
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

/** Takes what the kind made of the input, and leaves a value or problems on the field. */
export const judge = async (field: FieldState, reading: unknown): Promise<void> => {
  const { kind, options } = field.node
  field.blank = reading == null
  if (reading instanceof Problem) {
    field.fail(reading)
  } else if (field.blank) {
    field.value = blankValue(field)
    const code = kind.offer ? 'requiredChoice' : kind.upload ? 'requiredFile' : 'required'
    if (isRequired(field)) field.fail(problem(code))
  } else {
    field.decoded = field.value = reading
    if (field.run.lenient && !field.node.watched) return
    if (options.schema) {
      const { value, problems } = await runSchema(options.schema, reading, field.run.locale)
      field.value = value
      if (field.fail(problems)) return
    }
    if (options.check) await runChecks(field)
  }
}
