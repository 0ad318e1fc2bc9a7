import type { MaybePromise } from '../../utils/async.ts'
import type { Attrs } from '../definition/theme.ts'
import { literalProblem } from '../messages/translate.ts'
import { placed, type SchemaResult, type StandardIssue, type Step } from './issues.ts'
import { fromValibot, isValibot, runValibot, type ValibotIssue, valibotSteps } from './valibot.ts'
import { isZod, runZod, zodSteps } from './zod.ts'

type Outcome<Out> =
  | { readonly value: Out; readonly issues?: undefined }
  | { readonly issues: readonly { readonly message: string }[] }

/** A Standard Schema, as valibot, zod and others make. */
export interface Schema<Out = unknown> {
  readonly '~standard': {
    readonly vendor: string
    readonly validate: (value: unknown) => MaybePromise<Outcome<unknown>>
    readonly types?: { readonly output: Out } | undefined
  }
}

type Broad<Value> = Value extends string
  ? string
  : Value extends number
    ? number
    : Value extends readonly unknown[]
      ? readonly unknown[]
      : Value extends boolean
        ? boolean
        : unknown

interface OfSameType<Value> {
  readonly '~standard': {
    readonly types?: { readonly input: Broad<Value> | null | undefined } | undefined
  }
}

/** A zod schema that takes this value among others, as `z.coerce.number()` takes text. */
interface ZodThatTakes<Value> {
  readonly _zod: unknown
  decode?(value: NonNullable<Value>): unknown
}

/** Other libraries may coerce without saying so in their types, so any schema of theirs will do. */
interface OfAnotherLibrary {
  readonly '~run'?: never
  readonly _zod?: never
}

export type SchemaFor<Value, Out> = Schema<Out> &
  (OfSameType<Value> | ZodThatTakes<Value> | OfAnotherLibrary)

/** `string & Date` is not `never` to the compiler, so an intersection cannot tell. */
type Overlap<A, B> = Extract<A, B> | Extract<B, A>

/**
 * Checks a zod/mini schema, which has no `decode` to be judged by. `In` is inferred, so this goes
 * in the signature of a function that makes fields.
 */
export interface SchemaInput<Value, In> {
  schema?: {
    readonly '~standard': { readonly types?: { readonly input: In } | undefined }
  } & ([Overlap<Broad<Value>, In>] extends [never] ? { readonly _zod?: never } : unknown)
}

const runStandard = async (schema: Schema, value: unknown): Promise<SchemaResult> => {
  const outcome = await schema['~standard'].validate(value)
  if (!outcome.issues) return { value: outcome.value, problems: [] }
  // A wrapper such as `toStandardJsonSchema` hides the valibot schema, but passes on its issues.
  const toProblem = (issue: StandardIssue) =>
    schema['~standard'].vendor === 'valibot' && 'type' in issue
      ? fromValibot(issue as ValibotIssue)
      : placed(issue, literalProblem('schema', issue.message))
  return { value: null, problems: Array.from(outcome.issues, toProblem) }
}

export const runSchema = (
  schema: Schema,
  value: unknown,
  locale: string,
): MaybePromise<SchemaResult> => {
  if (isValibot(schema)) return runValibot(schema, value, locale)
  return isZod(schema) ? runZod(schema, value) : runStandard(schema, value)
}

const stepsOf = (schema: object = {}): Step[] => {
  if (isValibot(schema)) return valibotSteps(schema)
  return isZod(schema) ? zodSteps(schema) : []
}

/** Browsers match the whole text, under the `v` flag, and know no other flags. */
const toPattern = ({ source, flags }: RegExp): string | undefined => {
  if (/[^u]/.test(flags)) return undefined
  const whole = /^\^[^|]*[^\\]\$$/.test(source)
  const pattern = whole ? source : `[\\s\\S]*(?:${source})[\\s\\S]*`
  try {
    return new RegExp(pattern, 'v') && pattern
  } catch {
    return undefined
  }
}

/** The HTML constraints that a valibot or zod schema implies for an input of this `type`. */
export const constraintsOf = (schema: Schema | undefined, type: string): Attrs => {
  const attrs: Record<string, string | number | undefined> = {}
  const ranged = /^(range|number|date|time|month|week)/.test(type)
  const texty = /^(text|search|email|url|tel|password)/.test(type)
  let recased = false
  for (const { kind, type: action, requirement } of stepsOf(schema)) {
    // A list's length counts its entries, and not the characters that are typed.
    if (kind === 'schema' && /array|tuple/.test(action)) break
    // Steps after a transformation validate something other than what is typed.
    if (/_case$/.test(action)) recased = true
    else if (kind === 'transformation' && !action.startsWith('trim')) break
    if (texty && action === 'regex' && !recased && type !== 'textarea') {
      attrs.pattern ??= toPattern(requirement as RegExp)
    }
    if (typeof requirement !== 'number' && typeof requirement !== 'string') continue
    if (texty && /^(min_)?length$/.test(action)) attrs.minlength = requirement
    if (texty && /^(max_)?length$/.test(action)) attrs.maxlength = requirement
    if (ranged && /^m.._value$/.test(action)) attrs[action.slice(0, 3)] = requirement
  }
  return attrs
}
