import type { Context } from 'hono'
import type { Child } from 'hono/jsx'
import type { MaybePromise } from '../../utils/async.ts'
import { editMessages } from '../messages/edits.ts'
import { coreMessages } from '../messages/english.ts'
import type { Messages } from '../messages/translate.ts'
import type { Rule } from '../rules/across-fields.ts'
import type { ErrorTree } from '../validation/invalid.ts'
import type { Data } from './data.ts'
import type { CheckResult, Fields, Text } from './field.ts'
import type { Kind } from './kind.ts'
import { hasUpload, NAME, type Node, plan, withContainers, withDescendants } from './plan.ts'
import { isConfidential } from './sensitive.ts'
import type { Settings } from './settings.ts'
import type { Attrs } from './theme.ts'

export interface Button {
  /** Text or markup, such as an image. */
  label: Text<Child>
  /** Arrives as `submission.button`. */
  value?: string
  type?: 'submit' | 'reset'
  /** `false` skips validation and calls `onCancel` in place of `onSubmit`. It needs a `value`. */
  validate?: boolean
  /** Makes it a link, such as Cancel. */
  href?: string
  attrs?: Attrs
}

export interface FormOptions<F extends Fields = Fields> extends Settings {
  title?: Text<Child>
  intro?: Text<Child>
  caption?: Text<Child>
  /** By default one that reads Submit. Enter presses the first. */
  buttons?: readonly Button[]
  buttonsAt?: 'top' | 'bottom' | 'both'
  /** Fields to draw first, in this order. The rest follow as defined. */
  order?: readonly (keyof F & string)[]
  /** `get` keeps the input in the URL, for searches and filters. */
  method?: 'get' | 'post'
  /** Submits with htmx and shows errors in place, for dialogs and inline forms. */
  htmxSubmit?: boolean
  /** Asks before the person leaves a page whose changes have not been submitted. */
  warnUnsaved?: boolean
  /** Goes before every name in the HTML: `prefix.handle`. */
  prefix?: string
  /** Rules across fields. */
  rules?: readonly Rule[]
  /** Checks the whole form once every field is valid. It returns what `invalid` takes. */
  check?(data: Data<F>, c: Context): MaybePromise<CheckResult | ErrorTree>
}

/** A form's definition: immutable, and free of any request. */
export interface FormDefinition<F extends Fields = Fields> {
  readonly id: string
  readonly fields: F
  readonly options: FormOptions
  /** The planned tree. Not part of the public API. */
  readonly '~root': Node
  /** The most parts that a name can have, counting a prefix and a suffix such as `._off`. */
  readonly '~depth': number
  readonly '~multipart': boolean
  /** Some field's text is written for a locale, as numbers and dates are. */
  readonly '~localised': boolean
  /** Only the messages of the kinds in use, so that a bundle need not carry the others. */
  readonly '~english': Messages
}

/** In a browser, a control hides its form's property of the same name. htmx cannot do without these. */
const FORM_PROPERTIES = ['parentElement', 'parentNode']
const SUBMITTER_PROPERTIES = ['classList', 'tagName']

export const inOrder = (fields: Fields, first: readonly string[] = []): Fields => ({
  ...Object.fromEntries(first.map((name) => [name, fields[name] as Fields[string]])),
  ...fields,
})

/**
 * Defines a form. Its markup, validation, fragments and the type of its data all come from
 * this. A mistake in it throws here, naming the field.
 *
 * @example
 * const contact = defineForm('contact', {
 *   email: field.email({ required: true }),
 *   message: field.textarea({ required: true }),
 * })
 */
export const defineForm = <F extends Fields>(
  id: string,
  fields: F,
  options: FormOptions<NoInfer<F>> = {},
): FormDefinition<F> => {
  const kind: Kind = { name: 'form', parts: () => inOrder(fields, options.order) }
  const root = plan({ kind, options: { rules: options.rules } }, id)
  if (options.prefix !== undefined && !NAME.test(options.prefix)) {
    throw new Error(`Form "${id}": the prefix must be written like a field's name`)
  }
  if (options.method === 'get') {
    const unfit = [...root.parts.values()].find(
      (node) => withDescendants(node).some(isConfidential) || hasUpload(node),
    )
    if (unfit) throw new Error(`Form "${id}": field "${unfit.key}" cannot be sent in a URL`)
    if (options.htmxSubmit) throw new Error(`Form "${id}": htmxSubmit is for forms that post`)
  }
  const needed = [...FORM_PROPERTIES, ...(options.htmxSubmit ? SUBMITTER_PROPERTIES : [])]
  const hiding = options.prefix ? undefined : needed.find((name) => root.parts.has(name))
  if (hiding) {
    throw new Error(
      `Form "${id}": field "${hiding}" would hide a property of the <form> that htmx needs. Give the form a prefix`,
    )
  }
  if (options.buttons?.some(({ validate, value }) => validate === false && value === undefined)) {
    throw new Error(`Form "${id}": a button that skips validation needs a value`)
  }
  const nodes = withDescendants(root)
  return Object.freeze({
    id,
    fields: Object.freeze({ ...fields }),
    options: Object.freeze({ ...options }) as FormOptions,
    '~root': root,
    '~multipart': hasUpload(root),
    '~localised': nodes.some(({ kind }) => kind.read && kind.write),
    '~english': Object.assign(
      {},
      coreMessages,
      editMessages,
      ...nodes.map(({ kind }) => kind.messages),
    ),
    '~depth':
      Math.max(...nodes.map((node) => withContainers(node).length)) + (options.prefix ? 1 : 0),
  })
}
