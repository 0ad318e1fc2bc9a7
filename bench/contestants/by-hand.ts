// The validation that a person would write for the form.
import * as v from 'valibot'
import { labelOf, OPTIONS, SELECTS, TEXTS } from '../workload.ts'

const text = (label: string) =>
  v.pipe(
    v.string(),
    v.trim(),
    v.nonEmpty(`Fill in ${label}`),
    v.minLength(2, `${label} must be at least 2 characters`),
    v.maxLength(40, `${label} must be at most 40 characters`),
  )
const keys = OPTIONS.map(({ value }) => `${value}`)

const schema = v.object({
  ...Object.fromEntries(TEXTS.map((name) => [name, text(labelOf(name))])),
  ...Object.fromEntries(
    SELECTS.map((name) => [name, v.pipe(v.picklist(keys), v.transform(Number))]),
  ),
  email: v.pipe(v.string(), v.trim(), v.rfcEmail('Email must be an address like name@example.com')),
  message: v.pipe(v.string(), v.trim()),
  agree: v.optional(v.string()),
})

export type Texts = Record<string, string | undefined>

export const judge = (body: string): { values: Texts; errors: Texts } => {
  const values = Object.fromEntries(new URLSearchParams(body))
  values.message = values.message?.replaceAll('\r\n', '\n')
  const errors: Texts = {}
  for (const { path, message } of v.safeParse(schema, values, { abortPipeEarly: true }).issues ??
    []) {
    errors[path[0].key] = message
  }
  return { values, errors }
}
