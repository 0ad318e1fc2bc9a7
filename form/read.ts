// What a field's input means: a value, a problem, or `null` for a blank.
import { textsOf } from './input.ts'
import { after } from './maybe.ts'
import { problem } from './messages.ts'
import { write } from './open.ts'
import type { FieldState } from './state.ts'

const hasNul = (text: string) => text.includes('\0')

export const readLeaf = (field: FieldState): unknown => {
  const { kind, options } = field.node
  field.texts = field.fresh ? write(field, field.start) : textsOf(field.input)
  // Databases refuse NUL, and no keyboard types it.
  if (field.texts.some(hasNul)) {
    field.texts = field.texts.map((text) => text.replaceAll('\0', ''))
    if (!field.run.lenient) field.fail(problem('invalid'))
  }
  if (kind.offer) {
    return after(kind.offer(field), (offered) => {
      field.offered = offered
      return kind.decode?.(field)
    })
  }
  if (kind.decode) return kind.decode(field)
  if (field.input?.number) field.locale = 'en'
  let { text } = field
  if (!kind.secret && options.filter) text = options.filter(text)
  if (!kind.secret && options.trim !== false) text = text.trim()
  return text === '' ? null : kind.read ? kind.read(text, field) : text
}

export const readParts = (field: FieldState): unknown => {
  const { join } = field.node.kind
  const values: Record<string, unknown> = {}
  for (const { key, options, value } of field.children) {
    if (options.storeAs !== false) values[options.storeAs ?? key] = value
  }
  return join && !field.failed ? join(values, field) : values
}
