import type { Absence } from '../../form/definition/edit-data.ts'
import type {
  Field,
  FieldOptions,
  Requirement,
  Result,
  StoreKey,
} from '../../form/definition/field.ts'
import type { InternalControl } from '../../form/definition/internal-kind.ts'
import {
  defaultsOf,
  type Loader,
  NONE,
  type Option,
  type OptionValue,
} from '../../form/definition/options.ts'
import type { FilledValues, NoParents, Parents } from '../../form/definition/parents.ts'
import { problem } from '../../form/messages/translate.ts'
import { type Prompt, promptOf } from '../../form/resolver/choices.ts'
import type { FieldState } from '../../form/resolver/field-state.ts'
import { textAt, textsOf } from '../../form/resolver/input.ts'
import { findRetired, offerRetired } from '../../form/resolver/retired.ts'
import { escapeText, escapeWords, markup } from '../../markup/html.tsx'
import { optionsHtml } from '../../markup/options.tsx'
import { after } from '../../utils/async.ts'
import { type ChoiceOptions, choiceKind, createChoiceField, offering } from './choice.ts'
import { choiceMessages } from './messages.ts'
import {
  asUnlisted,
  carryUnlisted,
  decodeUnlisted,
  OTHER,
  type Unlisted,
  unlistedOf,
} from './unlisted.ts'

export interface SelectOptions {
  /** The blank first option. `false` leaves it out whenever something is chosen. */
  prompt?: string | Prompt | false
  /** Makes it a scrolling list of this many lines. */
  size?: number
  autocomplete?: string
}

export interface MultiSelectOptions {
  size?: number
  /** Lists what is chosen before the rest. */
  chosenFirst?: boolean
}

const control = ({ attrs, children }: InternalControl) => <select {...attrs}>{children}</select>

const promptHtml = ({ field, say }: InternalControl<SelectOptions>, isOther = false): string => {
  const { offered, chosen, node } = field
  const isAnswered = isOther || chosen.length > 0
  if (field.options.prompt === false && isAnswered) return ''
  const prompt = promptOf(field)
  const value =
    node.links.length > 0 && defaultsOf(offered).length > 0 ? NONE : (prompt.value ?? '')
  const flags = (isAnswered ? '' : ' selected') + (offered.length > 0 ? '' : ' data-hf-none')
  const label = escapeWords(prompt.label ?? say('prompt'))
  return `<option value="${escapeText(value)}"${flags}>${label}</option>`
}

/** How a menu for one value is drawn, for kinds that bring their own options. */
export const menu = {
  part: 'select',
  attrs: ({ size, autocomplete }: SelectOptions) => ({ size, autocomplete }),
  control,
  content: (control: InternalControl<SelectOptions>) =>
    markup(promptHtml(control) + optionsHtml(control.field.offered, control.field.chosen)),
} as const

/** How a menu for many values is drawn. */
export const multiMenu = {
  part: 'select',
  attrs: ({ size }: MultiSelectOptions) => ({ size, multiple: true }),
  control,
  content: ({ field: { offered, chosen }, options }: InternalControl<MultiSelectOptions>) => {
    if (offered.length === 0) return <option hidden disabled label="-" data-hf-none />
    const list = options.chosenFirst ? [...new Set([...chosen, ...offered])] : offered
    return markup(optionsHtml(list, chosen))
  },
} as const

const closedSelect = offering<SelectOptions>(false, { name: 'select', ...menu })

const isOther = (field: FieldState) => field.text === OTHER || unlistedOf(field).length > 0

/** Its last option is Other, and the stylesheet shows a text box while that is selected. */
const openSelect = offering<SelectOptions>(false, {
  name: 'select',
  messages: choiceMessages,
  ...menu,
  cacheable: false,
  carry: carryUnlisted,
  sentTexts: (input) =>
    textsOf(input).map((text) => (text === OTHER ? asUnlisted(textAt(input, OTHER) ?? '') : text)),

  decode(field) {
    if (field.unbound || field.text !== OTHER) return decodeUnlisted(field)
    const typed = textAt(field.input, OTHER)?.replaceAll('\0', '').trim()
    if (typed) {
      field.texts = [asUnlisted(typed)]
      return decodeUnlisted(field)
    }
    // Live validation follows the choice of Other at once, before there was time to type.
    const isEarly = field.run.partial && field.run.mode === 'validate' && !field.node.hasDependants
    return after(findRetired(field), () => {
      offerRetired(field)
      return isEarly ? '' : problem('otherBlank')
    })
  },

  control: ({ attrs, children, field, label, say, classes }) => (
    <>
      <select {...attrs}>{children}</select>
      <input
        type="text"
        id={`${attrs.id}-${OTHER}`}
        name={`${attrs.name}.${OTHER}`}
        value={unlistedOf(field)[0] ?? textAt(field.input, OTHER)}
        class={classes.input}
        aria-label={say('otherFor', { label })}
        aria-describedby={`${attrs.id}-_error`}
        placeholder={say('otherPrompt')}
        readonly={field.node.readOnly}
        data-hf-other=""
      />
    </>
  ),

  content: (control) => (
    <>
      {markup(promptHtml(control, isOther(control.field)))}
      {markup(optionsHtml(control.field.offered, control.field.chosen))}
      <option value={OTHER} selected={isOther(control.field)}>
        {control.say('otherChoice')}
      </option>
    </>
  ),
})

/** Like `ChoiceFactory`, but `unlisted` widens the value. */
type SelectFactory = <
  const O extends Option,
  const Open extends boolean = false,
  Out = OptionValue<O> | Unlisted<Open>,
  const R extends Requirement = false,
  D extends Parents = NoParents,
  Shown extends boolean = never,
  const Key extends StoreKey = undefined,
>(
  options: SelectOptions &
    ChoiceOptions & {
      /** A list, or a function of the parents that runs once they are filled in and valid. */
      options: readonly O[] | Loader<O, FilledValues<D>>
      /** Adds Other and a text box. What is typed there is the value, as a string. */
      unlisted?: Open
    } & FieldOptions<OptionValue<O> | Unlisted<Open>, Out, R, D, Shown, Key>,
) => NoInfer<
  Field<Result<Out, R, Shown>, Key, { option: O | Unlisted<Open> } & Absence<R, Shown, true>>
>

/**
 * A menu of options. With `dependsOn` it refetches them whenever a parent changes.
 *
 * @example
 * const region = field.select({
 *   required: true,
 *   dependsOn: { country },
 *   options: ({ country }) => regionsOf(country),
 * })
 */
export const select: SelectFactory = (options) =>
  createChoiceField(options.unlisted ? openSelect : closedSelect, options)

/**
 * A scrolling list from which several options can be chosen. It gives an array.
 *
 * @example
 * field.multiSelect({ options: ['Bun', 'Deno', 'Node'], chosenFirst: true })
 */
export const multiSelect = choiceKind<true, MultiSelectOptions>(true, {
  name: 'multiSelect',
  ...multiMenu,
})
