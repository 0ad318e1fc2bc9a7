import { decodeChoice } from '../../form/choice.ts'
import { defineKind, type Kind } from '../../form/kind.ts'
import { isTicked } from './checkbox.ts'
import { type ListOptions, list } from './radio.tsx'
import { menu, type SelectOptions } from './select.tsx'

/** What links, imports and other clients send. */
const SYNONYMS = new Map([
  ...['true', '1', 'yes', 'on'].map((text) => [text, 'true'] as const),
  ...['false', '0', 'no', 'off'].map((text) => [text, 'false'] as const),
])

const answers: Pick<Kind<boolean>, 'cacheable' | 'offer' | 'decode' | 'write'> = {
  cacheable: true,
  offer: ({ run }) => [
    { value: 'true', label: run.say('yes') },
    { value: 'false', label: run.say('no') },
  ],
  decode: (field) => {
    field.texts = field.texts.map((text) => SYNONYMS.get(text.toLowerCase()) ?? text)
    const answer = decodeChoice(field, false)
    return typeof answer === 'string' ? answer === 'true' : (answer as null)
  },
  // SQLite stores 0 and 1, and a text column '0' or 'false'.
  write: (value) => `${value}` && `${isTicked(`${value}`)}`,
}

/**
 * Yes and No as radio buttons. Unlike a checkbox, it tells "no" from no answer.
 *
 * @example
 * field.boolean({ label: 'Have you been here before?', required: true })
 */
export const boolean = defineKind<boolean, ListOptions>({
  name: 'boolean',
  ...(list('radio') as Omit<Kind<boolean, ListOptions>, 'name'>),
  ...answers,
})

/**
 * A menu of Yes, No and a blank, which gives `true`, `false` or `null`.
 *
 * @example
 * field.yesNo({ label: 'In stock', prompt: 'Either' })
 */
export const yesNo = defineKind<boolean, SelectOptions>({ name: 'yesNo', ...menu, ...answers })
