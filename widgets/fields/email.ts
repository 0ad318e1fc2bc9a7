import { defineKind } from '../../form/kind.ts'
import { readEmail, readUrl } from '../../form/readers/address.ts'
import { type InputOptions, inputAttrs } from './text.tsx'

/**
 * An email address: what browsers accept, and international domains.
 *
 * @example
 * field.email({ required: true, autocomplete: 'email' })
 */
export const email = defineKind<string, InputOptions>({
  name: 'email',
  cacheable: true,
  read: readEmail,
  attrs: (options) => ({ type: 'email', ...inputAttrs(options) }),
})

/**
 * An http or https address. `example.com` gives `https://example.com/`.
 *
 * @example
 * field.url({ label: 'Website' })
 */
export const url = defineKind<string, InputOptions>({
  name: 'url',
  cacheable: true,
  read: readUrl,
  // With type="url", browsers would insist on the scheme.
  attrs: (options) => ({
    type: 'text',
    inputmode: 'url',
    autocapitalize: 'none',
    ...inputAttrs(options),
  }),
})
