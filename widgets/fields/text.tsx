import type { Field, FieldOptions, Requirement, Result, StoreKey } from '../../form/field.ts'
import { type Control, defineKind, type Kind } from '../../form/kind.ts'
import { problem } from '../../form/messages.ts'
import type { NoParents, Parents } from '../../form/parents.ts'

export interface InputOptions {
  placeholder?: string
  autocomplete?: string
}

export interface TextOptions extends InputOptions {
  minLength?: number
  maxLength?: number
  /** `false` keeps white space at both ends. */
  trim?: boolean
}

/** With `keepEmpty`, a blank gives `''` rather than `null`. */
export type TextFactory<Own> = <
  Out = string,
  const R extends Requirement = false,
  D extends Parents = NoParents,
  Shown extends boolean = never,
  const Key extends StoreKey = undefined,
  const Keep extends boolean = false,
>(
  options?: Own & { keepEmpty?: Keep } & FieldOptions<string, Out, R, D, Shown, Key>,
) => Field<NoInfer<Result<Out, R, Shown, Keep extends true ? '' : null>>, NoInfer<Key>>

export const inputAttrs = ({ placeholder, autocomplete }: InputOptions) => ({
  placeholder,
  autocomplete,
})

export const hiddenControl = ({ attrs: { id, name }, text }: Control) => (
  <input type="hidden" id={id} name={name} value={text} />
)

/** A kind whose value is the text itself. */
const textKind = <Own extends TextOptions>(kind: Kind<string, Own & { keepEmpty?: boolean }>) =>
  defineKind<string, Own & { keepEmpty?: boolean }>({
    cacheable: true,
    // Counted in UTF-16 units with a line break as one, as browsers count.
    read: (text, { options: { minLength = 0, maxLength = text.length } }) =>
      text.length < minLength
        ? problem('minLength', { count: minLength })
        : text.length > maxLength
          ? problem('maxLength', { count: maxLength })
          : text,
    blank: ({ keepEmpty }) => (keepEmpty ? '' : null),
    ...kind,
    attrs: (options, locale) => ({
      ...kind.attrs?.(options, locale),
      ...inputAttrs(options),
      minlength: options.minLength,
      maxlength: options.maxLength,
    }),
  }) as unknown as TextFactory<Own>

/**
 * One line of text.
 *
 * @example
 * field.text({ required: true, maxLength: 80, autocomplete: 'organization' })
 */
export const text = textKind<TextOptions>({ name: 'text', attrs: () => ({ type: 'text' }) })

/**
 * Several lines of text. Line breaks become LF.
 *
 * @example
 * field.textarea({ rows: 8, maxLength: 2000 })
 */
export const textarea = textKind<TextOptions & { rows?: number }>({
  name: 'textarea',
  part: 'textarea',
  attrs: ({ rows = 5 }) => ({ rows }),
  // Parsers drop the first line break, so this one protects a text that starts with its own.
  control: ({ attrs, text }) => <textarea {...attrs}>{`\n${text}`}</textarea>,
})

/**
 * A password. It is never trimmed, and never shown again unless `refill` is set.
 *
 * @example
 * field.password({ required: true, minLength: 10, autocomplete: 'new-password' })
 */
export const password = textKind<Omit<TextOptions, 'trim'> & { refill?: boolean }>({
  name: 'password',
  secret: true,
  attrs: () => ({ type: 'password' }),
})

/**
 * Text that travels with the form unseen. The browser can change it like any other.
 *
 * @example
 * field.hidden({ default: (c) => c.req.query('campaign') ?? null })
 */
export const hidden = textKind<Pick<TextOptions, 'trim'>>({
  name: 'hidden',
  frame: 'none',
  control: hiddenControl,
})
