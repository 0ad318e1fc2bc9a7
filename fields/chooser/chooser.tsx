import type { Absence } from '../../form/definition/edit-data.ts'
import type {
  Field,
  FieldOptions,
  Requirement,
  Result,
  StoreKey,
} from '../../form/definition/field.ts'
import type { InternalKind } from '../../form/definition/internal-kind.ts'
import type { Loader, Option, OptionSource, OptionValue } from '../../form/definition/options.ts'
import { NONE } from '../../form/definition/options.ts'
import type { FilledValues, NoParents, Parents } from '../../form/definition/parents.ts'
import { problem } from '../../form/messages/translate.ts'
import { decodeChoice, loadOptions } from '../../form/resolver/choices.ts'
import { createChoiceField, offering, verifyOptions } from '../choice/choice.ts'
import { carryUnlisted, decodeUnlisted, type Unlisted, unmarked } from '../choice/unlisted.ts'
import { chooserControl } from './control.tsx'
import { chooserContent } from './matches.tsx'
import { chooserMessages } from './messages.ts'
import {
  type Chooser,
  type ChooserOptions,
  isSource,
  isUnanswered,
  limitOf,
  search,
  searchOf,
} from './search.ts'

export type { ChooserOptions }

const offer = (field: Chooser) => {
  const { options, required } = field.options
  if (!isSource(options)) return loadOptions(field)
  const isBlank = !field.texts.some((text) => text && text !== NONE)
  // One option is enough to tell whether a choice is owed.
  if (required === 'ifOffered' && isBlank) return search(field, '', 1)
  return loadOptions(field, field.options.unlisted ? field.texts.map(unmarked) : undefined)
}

const chooserOf = (many: boolean): InternalKind<unknown, ChooserOptions> =>
  offering<ChooserOptions>(many, {
    name: 'chooser',
    messages: chooserMessages,
    part: 'choices',
    frame: 'fieldset',
    cacheable: false,
    searches: true,
    verify(own) {
      const { options } = own
      if (Array.isArray(options) || typeof options === 'function') return verifyOptions(own)
      if (!isSource(options) || !options.find) {
        throw new Error('its options must be a list, a function or { search, find }')
      }
    },
    trigger: (id) => `input from:#${id}-_search delay:200ms`,
    choices: { multiple: many, offer },

    async decode(field) {
      const declined = field.text === NONE
      const value = await (field.options.unlisted ? decodeUnlisted : decodeChoice)(field)
      if (declined && value === null) field.texts = [NONE]
      // Enter in the search box submits the form, but must not save what the search was to change.
      const unpicked =
        value === null && !declined && searchOf(field).trim() && !field.options.required
      return field.run.mode === 'submit' && (unpicked || isUnanswered(field))
        ? problem('notPicked')
        : value
    },

    load(field, carried) {
      const text = searchOf(field).trim()
      // One more than is shown tells whether there are others.
      return !carried && (text || field.options.suggest)
        ? search(field, text, limitOf(field) + 1)
        : []
    },

    carry: (field) =>
      field.options.unlisted ? carryUnlisted(field) : field.texts.map((text) => ['', text]),
    control: chooserControl,
    content: chooserContent,
  })

const [chooseOne, chooseMany] = [chooserOf(false), chooserOf(true)]

type Several<T, Many> = Many extends true ? T[] : T

/**
 * A combobox: the person types, and picks from the matches.
 *
 * @example
 * field.chooser({ options: ['Lima', 'Oslo', 'São Paulo'] })
 * field.chooser({
 *   options: { search: ({ text, limit }) => citiesLike(text, limit), find: (ids) => citiesWith(ids) },
 * })
 */
export const chooser = <
  const O extends Option,
  const Many extends boolean = false,
  const Open extends boolean = false,
  Out = Several<OptionValue<O> | Unlisted<Open>, Many>,
  const R extends Requirement = false,
  D extends Parents = NoParents,
  Shown extends boolean = never,
  const Key extends StoreKey = undefined,
  const WriteOnly extends boolean = false,
>(
  options: ChooserOptions & {
    /** A list, a function of the parents that gives one, or a source for a list too long to load. */
    options: readonly O[] | Loader<O, FilledValues<D>> | OptionSource<O, FilledValues<D>>
    /** Takes several values, and gives an array. */
    multiple?: Many
    /** Also offers the text that was typed, which is then the value, as a string. */
    unlisted?: Open
  } & FieldOptions<
      Several<OptionValue<O> | Unlisted<Open>, Many>,
      Out,
      R,
      D,
      Shown,
      Key,
      WriteOnly
    >,
): NoInfer<
  Field<
    Result<Out, R, Shown, Many extends true ? never : null>,
    Key,
    { option: Several<O | Unlisted<Open>, Many> } & Absence<
      R,
      Shown,
      Many extends true ? WriteOnly : true
    >
  >
> => createChoiceField(options.multiple ? chooseMany : chooseOne, options)
