import { defineKind } from '../form/definition/kind.ts'
import { problem } from '../form/messages/translate.ts'

/** Text columns hold a No in many spellings. */
export const isTicked = (text: string): boolean => !/^(0(\.0+)?|f|false|off|n|no|)$/i.test(text)

/**
 * One box, which gives a boolean. With `required` it must be ticked.
 *
 * @example
 * field.checkbox({ label: 'I accept the terms', required: true })
 */
export const checkbox = defineKind<boolean, unknown, never>({
  name: 'checkbox',
  part: 'checkbox',
  frame: 'tick',
  cacheable: true,
  attrs: () => ({ type: 'checkbox' }),
  decode: (field) => {
    const ticked = isTicked(field.text)
    field.texts = ticked ? ['on'] : []
    return field.options.required && !ticked ? problem('requiredTick') : ticked
  },
  write: (value) => (isTicked(`${value}`) ? 'on' : []),
  blank: () => false,
  show: ({ text, say }) => say(text ? 'yes' : 'no'),
})
