import {
  type BaseIssue,
  type GenericSchema,
  type GenericSchemaAsync,
  safeParse,
  safeParseAsync,
} from 'valibot'
import type { Attrs } from './look.ts'
import { type MaybePromise, own } from './maybe.ts'
import { type Problem, problem, type Template, worded } from './messages.ts'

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

/** A valibot schema must be for the kind's type of value. Others may coerce, so any will do. */
export type SchemaFor<Value, Out> = Schema<Out> &
  (
    | {
        readonly '~standard': {
          readonly types?: { readonly input: Broad<Value> | null | undefined } | undefined
        }
      }
    | { readonly '~run'?: never }
  )

/** Stands in for valibot's default messages, which are written for programmers. */
const UNWORDED = '\0'

const CODES: Record<string, readonly [text: string, list?: string]> = {
  min_length: ['minLength', 'minItems'],
  max_length: ['maxLength', 'maxItems'],
  min_graphemes: ['minLength'],
  max_graphemes: ['maxLength'],
  length: ['length', 'items'],
  min_value: ['min'],
  max_value: ['max'],
  regex: ['pattern'],
  values: ['oneOf'],
  email: ['email'],
  rfc_email: ['email'],
  url: ['url'],
  integer: ['integer'],
}

const toProblem = ({
  type,
  input,
  requirement,
  message,
  template,
}: BaseIssue<unknown> & { template?: Template }): Problem => {
  const code = own(CODES, type)?.[Array.isArray(input) ? 1 : 0] ?? type
  if (message !== UNWORDED) return worded(code, message)
  const limit =
    typeof requirement === 'number' ? requirement : [requirement].flat().map(String).join(', ')
  return problem(
    code,
    { count: limit, min: limit, max: limit, values: limit },
    template ?? (requirement as { template?: Template } | undefined)?.template,
  )
}

type Judged = { value: unknown; problems: readonly Problem[] }

export const runSchema = (schema: Schema, value: unknown, lang: string): MaybePromise<Judged> => {
  if (schema['~standard'].vendor !== 'valibot') {
    return Promise.resolve(schema['~standard'].validate(value)).then((outcome) => ({
      value: outcome.issues ? null : outcome.value,
      problems: outcome.issues?.map(({ message }) => worded('schema', message)) ?? [],
    }))
  }
  const valibot = schema as GenericSchema | GenericSchemaAsync
  // The language goes with each call, never into valibot's global config that requests share.
  const config = { lang: lang.split('-', 1)[0] as string, message: UNWORDED }
  const judged = (result: { output: unknown; issues?: BaseIssue<unknown>[] | undefined }) => ({
    value: result.output,
    problems: result.issues?.map(toProblem) ?? [],
  })
  return valibot.async
    ? safeParseAsync(valibot, value, config).then(judged)
    : judged(safeParse(valibot, value, config))
}

interface Step {
  kind: string
  type: string
  requirement?: unknown
  pipe?: readonly Step[]
}

const stepsOf = (step: Step): Step[] => step.pipe?.flatMap(stepsOf) ?? [step]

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

/** The HTML constraints that a valibot pipe implies for an input of this `type`. */
export const constraintsOf = (schema: Schema | undefined, type: string): Attrs => {
  const attrs: Record<string, string | number | undefined> = {}
  if (schema?.['~standard'].vendor !== 'valibot') return attrs
  const ranged = /^(range|number|date|time|month|week)/.test(type)
  const texty = /^(text|search|email|url|tel|password)/.test(type)
  let recased = false
  for (const { kind, type: action, requirement } of stepsOf(schema as unknown as Step)) {
    const limit = requirement as number
    // Steps after a transformation judge something other than what is typed.
    if (/_case$/.test(action)) recased = true
    else if (kind === 'transformation' && !action.startsWith('trim')) break
    if (texty && /^(min_)?length$/.test(action)) attrs.minlength = limit
    if (texty && /^(max_)?length$/.test(action)) attrs.maxlength = limit
    if (ranged && /^m.._value$/.test(action)) attrs[action.slice(0, 3)] = limit
    if (texty && action === 'regex' && !recased && type !== 'textarea') {
      attrs.pattern ??= toPattern(requirement as RegExp)
    }
  }
  return attrs
}
