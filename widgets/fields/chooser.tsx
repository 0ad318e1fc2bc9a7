import { decodeChoice, loadOptions, NONE } from '../../form/choice.ts'
import { chooser as messages } from '../../form/english/data.ts'
import type { Field, FieldOptions, Requirement, Result, StoreKey } from '../../form/field.ts'
import { textAt } from '../../form/input.ts'
import { problem } from '../../form/messages.ts'
import { type Option, type OptionSource, type OptionValue, optionKey } from '../../form/options.ts'
import type { FilledValues, NoParents, Parents } from '../../form/parents.ts'
import type { FieldState } from '../../form/state.ts'
import { UPDATE } from '../fallback.ts'
import { markup } from '../markup.tsx'
import { MAX_SEARCH, searchable } from '../search-text.ts'
import { choiceKind } from './choice.ts'
import { choicesHtml } from './radio.tsx'

export interface ChooserOptions {
  /** How many matches to show, 10 by default. */
  limit?: number
  /** Shows the first options before anything is typed. */
  suggest?: boolean
}

type State = FieldState<ChooserOptions>

/** `_search` is what the search box holds, and `_shown` the search whose matches are on the page. */
const textOf = ({ input, fresh }: State, key = '_search') =>
  fresh ? '' : searchable(textAt(input, key))

const isUnanswered = (field: State) => {
  const text = textOf(field)
  return text.trim() !== '' && text !== textOf(field, '_shown')
}

const search = (field: State, text: string, limit: number) =>
  field.ready && !field.node.locked
    ? (field.options.options as OptionSource).search(
        { text, limit, offset: 0 },
        field.parents,
        field.c,
      )
    : []

const chooserOf = (many: boolean) =>
  choiceKind<boolean, ChooserOptions>(many, {
    name: 'chooser',
    messages,
    part: 'choices',
    frame: 'fieldset',
    cacheable: false,
    verify: ({ options }) => {
      if (!(options as OptionSource | undefined)?.search) {
        throw new Error('its options must be { search, find }')
      }
    },
    trigger: (id) => `input from:#${id}-_search delay:200ms`,

    // One option is enough to tell whether a choice is owed.
    offer: (field) =>
      field.options.required === 'ifOffered' && !field.texts.some((text) => text && text !== NONE)
        ? search(field, '', 1)
        : loadOptions(field),

    decode(field) {
      const declined = field.text === NONE
      const value = decodeChoice(field, many)
      if (declined && value === null) field.texts = [NONE]
      // Enter in the search box submits the form, but must not save what the search was to change.
      const unpicked =
        value === null && !declined && textOf(field).trim() && !field.options.required
      return field.run.mode === 'submit' && (unpicked || isUnanswered(field))
        ? problem('notPicked')
        : value
    },

    load(field) {
      const { limit = 10, suggest } = field.options
      const text = textOf(field).trim()
      // One more than is shown tells whether there are others.
      return text || suggest ? search(field, text, limit + 1) : []
    },

    control: ({ attrs, children, field, label, say, classes }) => (
      <>
        <div data-hf-search="" hidden={field.node.locked}>
          <input
            type="search"
            id={`${attrs.id}-_search`}
            name={`${attrs.name}._search`}
            value={textOf(field)}
            class={classes.input}
            aria-label={say('searchFor', { label })}
            aria-describedby={`${attrs.id}-_error`}
            placeholder={say('search')}
            autocomplete="off"
            maxlength={MAX_SEARCH}
            autofocus={field.run.mode === 'update' && isUnanswered(field)}
          />
          <button type="submit" class={classes.button} {...UPDATE}>
            {say('search')}
          </button>
        </div>
        <div {...attrs} name={undefined} aria-live="polite" data-hf-matches="">
          {children}
        </div>
      </>
    ),

    content(control) {
      const { field, say, attrs, classes } = control
      const { limit = 10, required } = field.options
      const found = (field.loaded ?? []) as readonly Option[]
      const text = textOf(field)
      const count = Math.min(found.length, limit)
      const status = found.length > limit ? 'moreMatches' : count ? 'matches' : 'noMatches'
      // What is chosen stays on top through any search, so no search can lose it.
      const options = [
        ...field.chosen,
        ...found.slice(0, limit).filter((option) => !field.texts.includes(optionKey(option))),
      ]
      if (!many && !required && options.length > 0) {
        options.push({ value: NONE, label: say('noChoice') })
      }
      return (
        <>
          <input type="hidden" name={`${attrs.name}._shown`} value={text} />
          {(count > 0 || text.trim()) && (
            <div class={classes.hint}>{say(status, { count, text })}</div>
          )}
          {/* A screen reader hears the count as it changes, and the options only when asked. */}
          <div aria-live="off">
            {markup(choicesHtml(many ? 'checkbox' : 'radio', control, options))}
          </div>
        </>
      )
    },
  })

const [chooseOne, chooseMany] = [chooserOf(false), chooserOf(true)]

type Picked<O, Many> = Many extends true ? OptionValue<O>[] : OptionValue<O>

/**
 * A search box over a list too long to load, whose matches are radio buttons or checkboxes.
 *
 * @example
 * const city = field.chooser({
 *   options: { search: ({ text, limit }) => citiesLike(text, limit), find: (ids) => citiesWith(ids) },
 * })
 */
export const chooser = <
  const O extends Option,
  const Many extends boolean = false,
  Out = Picked<O, Many>,
  const R extends Requirement = false,
  D extends Parents = NoParents,
  Shown extends boolean = never,
  const Key extends StoreKey = undefined,
>(
  options: ChooserOptions & {
    options: OptionSource<O, FilledValues<D>>
    /** Takes several values, and gives an array. */
    multiple?: Many
  } & FieldOptions<Picked<O, Many>, Out, R, D, Shown, Key>,
): NoInfer<
  Field<
    Result<Out, R, Shown, Many extends true ? never : null>,
    Key,
    { option: Many extends true ? O[] : O }
  >
> => (options.multiple ? chooseMany : chooseOne)(options as never) as never
