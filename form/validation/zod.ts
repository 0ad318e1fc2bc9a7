// Runs and reads the schemas of zod 4 and zod/mini by their shape, so that zod need not be installed.
import { own } from '../../utils/collections.ts'
import { literalProblem, type Problem, type Template } from '../messages/translate.ts'
import {
  codeFor,
  placed,
  type SchemaResult,
  type StandardIssue,
  type Step,
  UNWORDED,
  unmet,
} from './issues.ts'

interface Issue extends StandardIssue {
  code: string
  origin?: string
  expected?: string
  format?: string
  exact?: boolean
  inclusive?: boolean
  minimum?: number | bigint
  maximum?: number | bigint
  divisor?: number
  values?: unknown[]
  /** One of our own actions gives its code and its English. */
  params?: { rule?: string; template?: Template }
}

interface CheckDefinition {
  check: string
  minimum?: number
  maximum?: number
  length?: number
  value?: unknown
  inclusive?: boolean
  format?: string
  pattern?: RegExp
  tx?: unknown
}

interface Definition {
  type: string
  checks?: readonly { _zod: { def: CheckDefinition } }[]
  innerType?: ZodSchema
  in?: ZodSchema
  out?: ZodSchema
  /** A codec's. */
  transform?: unknown
}

type ErrorMap = (issue: unknown) => unknown

export interface ZodSchema {
  _zod: { def: Definition }
  safeParseAsync(
    value: unknown,
    context: { error: ErrorMap },
  ): Promise<{ data?: unknown; error?: { issues: readonly Issue[] } }>
}

export const isZod = (schema: object): schema is ZodSchema =>
  '_zod' in schema && 'safeParseAsync' in schema

const FORMATS = { date: 'iso_date', time: 'iso_time', datetime: 'iso_timestamp' }

const boundType = (side: 'min' | 'max', { origin, exact, inclusive }: Issue): string => {
  if (origin === 'string' || origin === 'array') return exact ? 'length' : `${side}_length`
  if (origin === 'file' || origin === 'set') return exact ? 'size' : `${side}_size`
  if (inclusive === false) return side === 'min' ? 'gt_value' : 'lt_value'
  return `${side}_value`
}

/** The valibot action that would have raised this issue, and its requirement. */
const actionFor = (issue: Issue): [type: string, requirement?: unknown] => {
  const { code, origin, format = code, expected = code } = issue
  const limit = (bound: unknown) => (origin === 'date' ? new Date(Number(bound)) : bound)
  switch (code) {
    case 'too_small':
      return [boundType('min', issue), limit(issue.minimum)]
    case 'too_big':
      return [boundType('max', issue), limit(issue.maximum)]
    case 'invalid_format':
      return [own(FORMATS, format) ?? format]
    case 'invalid_type':
      return [expected === 'int' ? 'integer' : expected]
    case 'invalid_value':
      return ['values', issue.values]
    case 'not_multiple_of':
      return ['multiple_of', issue.divisor]
    case 'invalid_union':
      return ['union']
    default:
      return [issue.params?.rule ?? 'check']
  }
}

const toProblem = (issue: Issue): Problem => {
  const { message, origin, params } = issue
  if (message !== UNWORDED) return literalProblem(params?.rule ?? 'schema', message)
  const [type, requirement] = actionFor(issue)
  return unmet(codeFor(type, origin === 'array'), requirement, params?.template)
}

/** Ours would outrank the author's `z.config({ customError })`, which zod keeps in a global. */
const error: ErrorMap = (issue) => {
  const shared = globalThis as { __zod_globalConfig?: { customError?: ErrorMap } }
  return shared.__zod_globalConfig?.customError?.(issue) ?? UNWORDED
}

export const runZod = async (schema: ZodSchema, value: unknown): Promise<SchemaResult> => {
  const result = await schema.safeParseAsync(value, { error })
  return {
    value: result.error ? null : result.data,
    problems: result.error?.issues.map((issue) => placed(issue, toProblem(issue))) ?? [],
  }
}

const TRANSFORM: Step = { kind: 'transformation', type: 'transform' }

const OVERWRITES = { trim: 'trim', toLowerCase: 'to_lower_case', toUpperCase: 'to_upper_case' }

/** zod keeps only a function for `.trim()` and its like. One that is not known may do anything. */
const overwriteStep = (overwrite: unknown): Step => {
  const [, , method = ''] = /^\(?([\w$]+)\)? ?=> ?\1\.(\w+)\(\)$/.exec(String(overwrite)) ?? []
  return { ...TRANSFORM, type: own(OVERWRITES, method) ?? TRANSFORM.type }
}

const checkStep = (def: CheckDefinition): Step => {
  const step = (type: string, requirement?: unknown) => ({ kind: 'validation', type, requirement })
  switch (def.check) {
    case 'overwrite':
      return overwriteStep(def.tx)
    case 'min_length':
    case 'max_length':
      return step(def.check, def.minimum ?? def.maximum)
    case 'length_equals':
      return step('length', def.length)
    case 'greater_than':
      return step(def.inclusive ? 'min_value' : 'gt_value', def.value)
    case 'less_than':
      return step(def.inclusive ? 'max_value' : 'lt_value', def.value)
    default:
      return step(def.format ?? 'check', def.pattern)
  }
}

const typeSteps = (def: Definition): Step[] => {
  // `catch` accepts anything, whatever is inside it.
  if (def.type === 'transform' || def.type === 'catch') return [TRANSFORM]
  if (def.innerType) return zodSteps(def.innerType)
  if (!def.in || !def.out) return [{ kind: 'schema', type: def.type }]
  return [...zodSteps(def.in), ...(def.transform ? [TRANSFORM] : zodSteps(def.out))]
}

export const zodSteps = ({ _zod: { def } }: ZodSchema): Step[] => [
  ...typeSteps(def),
  ...(def.checks ?? []).map((check) => checkStep(check._zod.def)),
]
