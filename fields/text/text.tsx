import type { Absence } from '../../form/definition/edit-data.ts'
import type {
  Field,
  FieldOptions,
  Requirement,
  Result,
  StoreKey,
} from '../../form/definition/field.ts'
import { createField } from '../../form/definition/field.ts'
import type { InternalKind } from '../../form/definition/internal-kind.ts'
import type { Control } from '../../form/definition/kind.ts'
import type { NoParents, Parents } from '../../form/definition/parents.ts'
import { problem } from '../../form/messages/translate.ts'
import type { SchemaInput } from '../../form/validation/schema.ts'
import { countWords, isCountFixed, withCount } from './count.tsx'
import { textMessages } from './messages.ts'
import { passwordControl } from './password.tsx'

export interface InputOptions {
  placeholder?: string
  autocomplete?: string
}

export interface TextOptions extends InputOptions {
  minLength?: number
  /** People may type more, and are told by how much they are over. */
  maxLength?: number
  /** `false` keeps white space at both ends. */
  trim?: boolean
}

/** With `keepEmpty`, a blank gives `''` rather than `null`. */
export type TextFactory<Own, Secret extends boolean = false> = <
  Out = string,
  const R extends Requirement = false,
  D extends Parents = NoParents,
  Shown extends boolean = never,
  const Key extends StoreKey = undefined,
  const Keep extends boolean = false,
  In = unknown,
  const WriteOnly extends boolean = false,
>(
  options?: Own & { keepEmpty?: Keep } & FieldOptions<string, Out, R, D, Shown, Key, WriteOnly> &
    SchemaInput<string, In>,
) => Field<
  NoInfer<Result<Out, R, Shown, Keep extends true ? '' : null>>,
  NoInfer<Key>,
  Absence<R, Shown, Secret | WriteOnly>
>

export const inputAttrs = ({ placeholder, autocomplete }: InputOptions) => ({
  placeholder,
  autocomplete,
})

export const hiddenControl = ({ attrs: { id, name }, text }: Control) => (
  <input type="hidden" id={id} name={name} value={text} />
)

type TextKind<Own> = InternalKind<string, Own & { keepEmpty?: boolean }>

const counted = { cacheable: isCountFixed, messages: textMessages, formAttrs: countWords }

/** How a line of text is drawn. Where it has a limit, a count takes the place of `maxlength`. */
export const countedInput = {
  ...counted,
  wrapsInput: true,
  control: (control) => withCount(control, (attrs) => <input {...attrs} />),
} satisfies Partial<InternalKind<string, object>>

/** A kind whose value is the text itself. */
const textKind = <Own extends TextOptions, Secret extends boolean = false>(
  kind: TextKind<Own>,
): TextFactory<Own, Secret> => {
  const whole: TextKind<Own> = {
    ...counted,
    // Counted in UTF-16 units with a line break as one, as browsers count.
    read: (text, { options: { minLength = 0, maxLength = text.length } }) =>
      text.length < minLength
        ? problem('minLength', { count: minLength })
        : text.length > maxLength
          ? problem('maxLength', { count: maxLength })
          : text,
    verify: ({ minLength, maxLength }) => {
      if ([minLength, maxLength].some(Number.isNaN)) throw new Error('its lengths must be numbers')
    },
    blank: ({ keepEmpty }) => (keepEmpty ? '' : null),
    ...kind,
    attrs: (options, locale) => ({
      ...kind.attrs?.(options, locale),
      ...inputAttrs(options),
      minlength: options.minLength,
    }),
  }
  return (options) => createField(whole, { ...options })
}

/**
 * One line of text.
 *
 * @example
 * field.text({ required: true, maxLength: 80, autocomplete: 'organization' })
 */
export const text = textKind<TextOptions>({
  name: 'text',
  attrs: () => ({ type: 'text' }),
  ...countedInput,
})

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
  control: (control) =>
    withCount(control, (attrs) => <textarea {...attrs}>{`\n${control.text}`}</textarea>),
})

/**
 * A password. It is never trimmed, and never shown again unless `refill` is set.
 *
 * @example
 * field.password({ required: true, minLength: 10, autocomplete: 'new-password' })
 */
export const password = textKind<Omit<TextOptions, 'trim'> & { refill?: boolean }, true>({
  name: 'password',
  secret: true,
  attrs: () => ({ type: 'password' }),
  control: passwordControl,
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
