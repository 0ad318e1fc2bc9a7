import { defineKind } from '../../form/kind.ts'
import { readEmail } from '../../form/readers/address.ts'
import { type InputOptions, inputAttrs } from './text.tsx'

/** An email address. */
export const email = defineKind<string, InputOptions>({
  name: 'email',
  cacheable: true,
  read: (text) => readEmail(text),
  attrs: (options) => ({ type: 'email', ...inputAttrs(options) }),
})
