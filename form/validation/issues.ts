// The terms that valibot and zod are both put into. They are valibot's, which came first.
import { own } from '../../utils/collections.ts'
import { type Problem, problem, type Template } from '../messages/translate.ts'
import { ruleMessages } from '../rules/messages.ts'

export interface StandardIssue {
  readonly message: string
  readonly path?: readonly unknown[] | undefined
}

/** A problem, and the keys that lead to the part of the value that has it. */
export interface PlacedProblem {
  path: readonly string[]
  problem: Problem
}

export interface SchemaResult {
  value: unknown
  problems: readonly PlacedProblem[]
}

/** One thing that a schema does to a value, such as `trim` or `min_length`. */
export interface Step {
  kind: string
  type: string
  requirement?: unknown
}

/** Stands in for a library's default messages, which are written for programmers. */
export const UNWORDED = '\0'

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
  rfc_email: ['email'],
}

export const codeFor = (type: string, isList: boolean): string =>
  own(CODES, type)?.[isList ? 1 : 0] ?? type

const asText = (limit: unknown): string =>
  limit instanceof Date ? limit.toISOString().replace('T00:00:00.000Z', '') : String(limit)

/** A problem that is worded by its code, in the request's language. */
export const unmet = (code: string, requirement: unknown, template?: Template): Problem => {
  const limit =
    typeof requirement === 'number' ? requirement : [requirement].flat().map(asText).join(', ')
  const params = { count: limit, min: limit, max: limit, values: limit }
  return problem(code, params, template ?? own<Template>(ruleMessages, code))
}

const keyOf = (segment: unknown): string =>
  String(typeof segment === 'object' && segment && 'key' in segment ? segment.key : segment)

export const placed = ({ path = [] }: StandardIssue, problem: Problem): PlacedProblem => ({
  // Some libraries give a subclass of Array, which `map` would try to construct.
  path: Array.from(path, keyOf),
  problem,
})
