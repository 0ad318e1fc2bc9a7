import { defineInternalKind } from '../../form/definition/internal-kind.ts'
import { countedInput, type InputOptions, inputAttrs } from '../text/text.tsx'
import { readEmail, readUrl } from './read-address.ts'

export interface EmailOptions extends InputOptions {
  /** Accepts any script before the `@`, as in `zoë@example.com`. Not every mail server does. */
  unicode?: boolean
}

export interface UrlOptions extends InputOptions {
  /** Accepts IP addresses, `localhost` and names with no dot, as well as public domain names. */
  anyHost?: boolean
}

/** A text input that gets a phone's keyboard for addresses, and none of its corrections. */
const plainInput = (inputmode: 'email' | 'url') => ({
  type: 'text',
  inputmode,
  autocapitalize: 'none',
  spellcheck: 'false',
})

/**
 * An email address: what browsers accept, and international domains.
 *
 * @example
 * field.email({ required: true, autocomplete: 'email' })
 */
export const email = defineInternalKind<string, EmailOptions>({
  name: 'email',
  ...countedInput,
  read: (text, { options }) => readEmail(text, options),
  // With type="email", browsers would call such an address invalid.
  attrs: (options) => ({
    ...(options.unicode ? plainInput('email') : { type: 'email' }),
    ...inputAttrs(options),
  }),
})

/**
 * An http or https address. `example.com` gives `https://example.com/`.
 *
 * @example
 * field.url({ label: 'Website' })
 */
export const url = defineInternalKind<string, UrlOptions>({
  name: 'url',
  ...countedInput,
  read: (text, { options }) => readUrl(text, options),
  // With type="url", browsers would insist on the scheme.
  attrs: (options) => ({
    ...plainInput('url'),
    ...inputAttrs(options),
  }),
})
