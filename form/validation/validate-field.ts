// The last step of resolving a field: required, then schema, then checks, until one fails.
import { after } from '../../utils/async.ts'
import { toArray } from '../../utils/collections.ts'
import { hasSecret, isLeaf } from '../definition/plan.ts'
import { Problem, problem } from '../messages/translate.ts'
import type { FieldState } from '../resolver/field-state.ts'
import { fieldAt } from './errors.ts'
import { judgeGuess } from './guesses.ts'
import { runSchema } from './schema.ts'

const blankValue = ({ node: { kind, options } }: FieldState): unknown =>
  kind.blank ? (kind.blank(options) ?? null) : kind.choices?.multiple ? [] : null

const isRequired = ({ options: { required }, offered, retired }: FieldState): boolean =>
  required === 'ifOffered'
    ? offered.some((o) => typeof o !== 'object' || (!o.disabled && o !== retired?.option))
    : required === true

// Made once, since every required field of a blank form has one.
const UNANSWERED = {
  text: [problem('required')],
  choice: [problem('requiredChoice')],
  file: [problem('requiredFile')],
}

const askChecks = async (field: FieldState): Promise<void> => {
  for (const check of toArray(field.options.check)) {
    if (field.fail(await check(field.value, field.parents, field.c))) return
  }
}

const runChecks = async (field: FieldState): Promise<void> => {
  const waiting = field.node.links.some((link) => !link.orBlank && field.relative(link.node).failed)
  if (waiting || field.skipsChecks || field.run.isChecked) return
  const seesPassword = [field, ...field.node.links].some(({ node }) => hasSecret(node))
  await (seesPassword ? judgeGuess(field, [field], () => askChecks(field)) : askChecks(field))
}

/** A field's message for the code `schema` covers every issue of a library other than valibot. */
const reworded = ({ options: { schema, messages } }: FieldState, found: Problem): Problem =>
  schema?.['~standard'].vendor !== 'valibot' && messages?.schema && !messages[found.code]
    ? problem('schema', found.params, messages.schema)
    : found

const runSchemaAndChecks = (field: FieldState) => {
  const { schema, check } = field.options
  if (!schema) return check && runChecks(field)
  return after(runSchema(schema, field.value, field.run.locale), ({ value, problems }) => {
    field.value = value
    for (const { path, problem } of problems) fieldAt(field, path).fail(reworded(field, problem))
    return problems.length === 0 && check && runChecks(field)
  })
}

/** A read-only field keeps its stored value as it is, and is never at fault. */
const keepStored = (field: FieldState, reading: unknown): void => {
  const { node, initial, startValue } = field
  const single = isLeaf(node) || node.kind.join
  field.value = single
    ? (initial ?? (node.kind.join ? reading : startValue) ?? blankValue(field))
    : reading
  field.blank = Boolean(single) && startValue == null
  if (!(reading instanceof Problem)) field.storedReading = reading
}

/** Takes what was made of the input, and leaves a value or problems on the field. */
export const validateField = (field: FieldState, reading: unknown): unknown => {
  const { kind, readOnly, hasDependants } = field.node
  if (readOnly && !kind.computed) return keepStored(field, reading)
  field.blank = reading == null && !field.failed
  if (field.failed) return
  if (reading instanceof Problem) return field.fail(reading)
  if (field.blank) {
    field.value = blankValue(field)
    if (kind.keepsStored?.(field)) return
    if (isRequired(field)) {
      field.problems = UNANSWERED[kind.choices ? 'choice' : kind.upload ? 'file' : 'text']
    }
    // An empty list is still a list, which a schema or a check may refuse.
    if (field.failed || !Array.isArray(field.value)) return
  } else field.decoded = field.value = reading
  return (hasDependants || !field.run.drawOnly) && runSchemaAndChecks(field)
}
