import { defineInternalKind, type InternalKind } from '../../form/definition/internal-kind.ts'
import { Problem } from '../../form/messages/translate.ts'
import { decodeChoice } from '../../form/resolver/choices.ts'
import { after } from '../../utils/async.ts'
import { isTicked } from '../checkbox.ts'
import { type ListOptions, list } from './radio.tsx'
import { menu, type SelectOptions } from './select.tsx'

/** What links, imports and other clients send. */
const SYNONYMS = new Map([
  ...['true', '1', 'yes', 'on'].map((text) => [text, 'true'] as const),
  ...['false', '0', 'no', 'off'].map((text) => [text, 'false'] as const),
])

const answers: Pick<InternalKind<boolean>, 'cacheable' | 'choices' | 'decode' | 'write'> = {
  cacheable: true,
  choices: {
    offer: ({ say }) => [
      { value: 'true', label: say('yes') },
      { value: 'false', label: say('no') },
    ],
  },
  decode: (field) => {
    field.texts = field.texts.map((text) => SYNONYMS.get(text.toLowerCase()) ?? text)
    return after(decodeChoice(field), (answer) =>
      answer === null || answer instanceof Problem ? answer : answer === 'true',
    )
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
export const boolean = defineInternalKind<boolean, ListOptions>({
  name: 'boolean',
  ...list('radio'),
  ...answers,
})

/**
 * A menu of Yes, No and a blank, which gives `true`, `false` or `null`.
 *
 * @example
 * field.yesNo({ label: 'In stock', prompt: 'Either' })
 */
export const yesNo = defineInternalKind<boolean, SelectOptions>({
  name: 'yesNo',
  ...menu,
  ...answers,
})
