import { type Complaints, isVerdict } from './invalid.ts'
import { own } from './maybe.ts'
import { type Problem, speaker } from './messages.ts'
import type { FieldState } from './state.ts'

export interface FieldError {
  /** Stays the same in every language, such as `required` or `minLength`. */
  code: string
  message: string
}

/** Errors by field name, in the form's order. Those of no field are under `_form`. */
export type FormErrors = Record<string, FieldError[]>

/** An override of `required` also covers the wordings for choices, checkboxes and files. */
const generalCode = (code: string) => code.replace(/^required(Choice|Tick|File)$/, 'required')

const putIntoWords = (field: FieldState, problem: Problem): FieldError => {
  const { say, locale, settings } = field.run
  const code = generalCode(problem.code)
  const params = { label: field.label, ...problem.params }
  const { messages } = field.options
  if (own(messages, code)) return { code, message: speaker(locale, [messages], {})(code, params) }
  const exact = own(settings.messages, problem.code) || !own(settings.messages, code)
  const fallback = problem.template ?? (() => say('invalid', params))
  return { code, message: problem.message ?? say(exact ? problem.code : code, params, fallback) }
}

/** One field's errors. A form that is only being drawn has none. */
export const errorsOf = (field: FieldState): FieldError[] => {
  if (field.problems.length === 0 || field.run.lenient) return []
  const errors = field.problems.map((problem) => putIntoWords(field, problem))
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

/** Puts an author's errors on their fields. One that names no field lands on the nearest. */
export const complain = (field: FieldState, complaints: Complaints[string]): void => {
  if (isVerdict(complaints)) {
    field.fail(complaints)
    return
  }
  for (const [name, complaint] of Object.entries(complaints)) {
    const target = name.split('.').reduce((at, key) => {
      const child = childFor(at, key)
      return child?.active ? child : at
    }, field)
    complain(target, complaint)
  }
}
