import { own, toArray } from '../../utils/collections.ts'
import { labelFromKey } from '../definition/label.ts'
import { Problem, translator } from '../messages/translate.ts'
import type { FieldState } from '../resolver/field-state.ts'
import { type ErrorTree, isCheckResult } from './invalid.ts'

export interface FieldError {
  /** Stays the same in every language, such as `required` or `minLength`. */
  code: string
  message: string
}

/** Errors by field name, in the form's order. Those of no field are under `_form`. */
export type FormErrors = Record<string, FieldError[]>

/** An override of `required` also covers the wordings for choices, checkboxes and files. */
const generalCode = (code: string) => code.replace(/^required(Choice|Tick|File)$/, 'required')

const toFieldError = (field: FieldState, problem: Problem): FieldError => {
  const { say, locale, settings } = field.run
  const code = generalCode(problem.code)
  const params = { label: field.label, ...problem.params }
  const { messages } = field.options
  if (own(messages, code))
    return { code, message: translator(locale, [messages], {})(code, params) }
  const exact = own(settings.messages, problem.code) || !own(settings.messages, code)
  const fallback = problem.template ?? (() => say('invalid', params))
  return { code, message: problem.message ?? say(exact ? problem.code : code, params, fallback) }
}

/** A form that is only being drawn shows none but notices. */
export const showsErrors = ({ problems, notice, run }: FieldState): boolean =>
  run.drawOnly ? notice !== undefined : problems.length > 0

export const errorsOf = (field: FieldState): FieldError[] => {
  if (!showsErrors(field)) return []
  const problems = field.run.drawOnly ? toArray(field.notice) : field.problems
  const errors = problems.map((problem) => toFieldError(field, problem))
  return errors.filter((error, i) => errors.findIndex((e) => e.message === error.message) === i)
}

export const allErrors = (root: FieldState): FormErrors => {
  const errors: FormErrors = {}
  for (const field of root.all()) {
    const found = errorsOf(field)
    if (found.length > 0) errors[field.name || '_form'] = found
  }
  return errors
}

/** Authors see `data`, so a key may be a stored name, and a number is a position among rows. */
const childFor = ({ children, node }: FieldState, key: string): FieldState | undefined =>
  (node.item && /^\d+$/.test(key)
    ? children.filter((row) => !row.spare)[Number(key)]
    : children.find(({ options }) => options.storeAs === key)) ??
  children.find((child) => child.key === key)

/** The field at a path in a value, or the nearest around it that the person can correct. */
export const fieldAt = (field: FieldState, [key, ...rest]: readonly string[]): FieldState => {
  const child = key === undefined ? undefined : childFor(field, key)
  return child?.shown && !child.node.readOnly ? fieldAt(child, rest) : field
}

const isNamed = (field: FieldState, key: string) =>
  field.key === key || field.options.storeAs === key

const withLabel = ({ code, params, template, message }: Problem, label: string) =>
  new Problem(code, { label, ...params }, template, message)

/** Puts an author's errors on their fields. One that names no field lands on the nearest. */
export const addErrors = (field: FieldState, errors: ErrorTree[string]): void => {
  if (isCheckResult(errors)) {
    field.fail(errors)
    return
  }
  for (const [name, error] of Object.entries(errors)) {
    const target = name.split('.').reduce((at, key) => {
      const child = childFor(at, key)
      return child?.shown ? child : at
    }, field)
    // A column that the form lacks has no label but its name.
    const key = name.split('.').at(-1) as string
    const isMissed = error instanceof Problem && !/^(_form|\d+)$/.test(key) && !isNamed(target, key)
    addErrors(target, isMissed ? withLabel(error, labelFromKey(key)) : error)
  }
}
