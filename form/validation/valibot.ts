// Runs and reads valibot schemas by their shape, so that valibot need not be installed.
import { after, type MaybePromise } from '../../utils/async.ts'
import { literalProblem, type Template } from '../messages/translate.ts'
import {
  codeFor,
  type PlacedProblem,
  placed,
  type SchemaResult,
  type StandardIssue,
  type Step,
  UNWORDED,
  unmet,
} from './issues.ts'

interface Config {
  lang?: string | undefined
  message?: string
  abortEarly?: boolean | undefined
  abortPipeEarly?: boolean | undefined
}

export interface ValibotIssue extends StandardIssue, Omit<Config, 'message'> {
  type: string
  input: unknown
  requirement?: unknown
  /** The English of one of our own actions. */
  template?: Template
}

interface Outcome {
  value?: unknown
  issues?: readonly ValibotIssue[]
}

interface Item extends Step {
  pipe?: readonly Item[]
  wrapped?: Item
  message?: unknown
  '~standard'?: { validate(value: unknown): Outcome }
}

export interface ValibotSchema extends Item {
  '~run'(dataset: { value: unknown }, config: Config): MaybePromise<Outcome>
}

export const isValibot = (schema: object): schema is ValibotSchema =>
  '~run' in schema && 'kind' in schema

export const valibotSteps = (item: Item): Item[] =>
  item.pipe?.flatMap(valibotSteps) ?? (item.wrapped ? valibotSteps(item.wrapped) : [item])

/** How valibot's own wording starts, where we had no way to ask for `UNWORDED`. */
const DEFAULT_MESSAGE = /^Invalid [\w -]+: (Expected .* but r|R)eceived /s

export const fromValibot = (issue: ValibotIssue): PlacedProblem => {
  const { type, input, message, requirement, template } = issue
  const code = codeFor(type, Array.isArray(input))
  const isWorded = message !== UNWORDED && !DEFAULT_MESSAGE.test(message)
  const found = unmet(code, requirement, template)
  // An override in `messages` beats the author's words, and may mention the limit.
  return placed(issue, isWorded ? literalProblem(code, message, found.params) : found)
}

/**
 * What the app gave to `v.setGlobalConfig`. Every issue repeats it, so the schema's bare type,
 * which runs none of the author's code, is asked to refuse `undefined`.
 */
const globalConfig = (schema: ValibotSchema): Config => {
  let bare: Item = schema
  while (bare.pipe?.[0]) bare = bare.pipe[0]
  const isInert = /^(string|number|array|object)$/.test(bare.type) && !bare.message
  const issue = isInert ? bare['~standard']?.validate(undefined).issues?.[0] : undefined
  return { abortEarly: issue?.abortEarly, abortPipeEarly: issue?.abortPipeEarly }
}

export const runValibot = (
  schema: ValibotSchema,
  value: unknown,
  locale: string,
): MaybePromise<SchemaResult> => {
  // The language goes with each call, never into valibot's global config that requests share.
  const config = { ...globalConfig(schema), lang: locale.split('-', 1)[0], message: UNWORDED }
  return after(schema['~run']({ value }, config), (outcome) => ({
    value: outcome.value,
    problems: outcome.issues?.map(fromValibot) ?? [],
  }))
}
