// Makes objects that are both a valibot action and a zod check, with neither library imported.
import type { Template } from '../messages/translate.ts'

/** What an action says of a value that it refuses. */
interface Refusal {
  code: string
  template: Template
  /** The author's own words. */
  message?: string | undefined
}

// These are aliases, and not exported, so that the declarations of an app that exports a schema
// can spell them out.
type Dataset = {
  typed?: boolean
  value: unknown
  issues?: object[] | undefined
}

type Issue<Kind, Type, T> = {
  readonly kind: Kind
  readonly type: Type
  readonly input: T
  readonly expected: null
  readonly received: string
  readonly message: string
}

type Action<Kind, Type, T, Raised = Issue<Kind, Type, T>> = {
  readonly _zod: {
    def: { check: string }
    onattach: never[]
    check(payload: { value: T; issues: unknown[] }): void
  }
  readonly kind: Kind
  readonly type: Type
  readonly async: false
  readonly expects: null
  /** valibot uses this as a key, and never calls it. */
  readonly reference: () => never
  readonly '~run': <D extends Dataset>(dataset: D, config: { message?: unknown }) => D
  readonly '~types'?: { input: T; output: T; issue: Raised } | undefined
}

/** A validating action of valibot's, or a check of zod's. */
export type Check<T> =
  | {
      readonly kind: 'validation'
      readonly async: false
      '~run'(dataset: { typed: true; value: NoInfer<T> }, config: object): { issues?: unknown }
      readonly '~types'?: { readonly input: T } | undefined
    }
  | { readonly _zod: { check(payload: { value: T; issues: never[] }): unknown } }

export const accepts = <T>(check: Check<T>, value: T): boolean => {
  if ('~run' in check) return !check['~run']({ typed: true, value }, {}).issues
  const payload = { value, issues: [] }
  check._zod.check(payload)
  return payload.issues.length === 0
}

const reference = (): never => {
  throw new Error('An action is made by its function in `rule`')
}

/** What is said outside a form, where there is no label. */
const plainWords = ({ template }: Refusal): string =>
  typeof template === 'string' ? template.replace('{label}', 'This') : 'Invalid input'

/** `apply` gives the value to go on with, or `undefined` to refuse it. */
const action = <Kind extends 'validation' | 'transformation', Type, T>(
  kind: Kind,
  type: Type,
  apply: (value: T) => { value: T } | undefined,
  refusal: Refusal,
): Action<Kind, Type, T, never> => {
  const { code, template, message } = refusal
  const isFilter = kind === 'transformation'
  return {
    kind,
    type,
    async: false,
    expects: null,
    reference,
    '~run': (dataset, config) => {
      if (!dataset.typed) return dataset
      const input = dataset.value as T
      const result = apply(input)
      if (result) return Object.assign(dataset, result)
      const received = JSON.stringify(String(input))
      const issue = { kind, type: code, input, expected: null, received, template }
      // A form leaves its mark in `config.message`, and then words the issue by its type.
      const words = message ?? config.message ?? plainWords(refusal)
      const worded = { ...issue, message: typeof words === 'function' ? words(issue) : words }
      dataset.issues = [...(dataset.issues ?? []), worded]
      dataset.typed = !isFilter
      return dataset
    },
    _zod: {
      def: { check: isFilter ? 'overwrite' : 'custom' },
      onattach: [],
      check: (payload) => {
        const input = payload.value
        const result = apply(input)
        const params = { rule: code, template }
        if (result) payload.value = result.value
        else payload.issues.push({ code: 'custom', input, message, params, continue: !isFilter })
      },
    },
  }
}

export const validation = <T>(
  test: (value: T) => boolean,
  refusal: Refusal,
): Action<'validation', string, T> =>
  action('validation', refusal.code, (value: T) => (test(value) ? { value } : undefined), refusal)

/** Changes text. A filter that can fail gives `undefined`, and has a `refusal`. */
export const filter = <Type extends string, Output extends string | undefined>(
  type: Type,
  change: (text: string) => Output,
  refusal: Refusal = { code: 'invalid', template: 'Invalid input' },
): Action<
  'transformation',
  Type,
  string,
  Output extends string ? never : Issue<'transformation', Type, string>
> => {
  const apply = (text: string) => {
    const value: string | undefined = change(text)
    return value === undefined ? undefined : { value }
  }
  return action('transformation', type, apply, refusal)
}
