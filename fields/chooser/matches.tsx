// The part of a chooser that each search replaces: the matches, and what is chosen.
import type { InternalControl } from '../../form/definition/internal-kind.ts'
import {
  defaultsOf,
  NONE,
  type Option,
  type OptionObject,
  optionKey,
  optionLabel,
} from '../../form/definition/options.ts'
import { markup } from '../../markup/html.tsx'
import { choicesHtml } from '../choice/radio.tsx'
import { asUnlisted, unlistedOf } from '../choice/unlisted.ts'
import { fold } from './fold.ts'
import { type Chooser, type ChooserOptions, limitOf, searchOf } from './search.ts'

type Control = InternalControl<ChooserOptions>

/** With more choices than this, those that do not match the search are folded away. */
const MOST_IN_VIEW = 20

const asObject = (option: Option): OptionObject =>
  typeof option === 'object' ? option : { value: option, label: `${option}` }

const asTyped = (text: string): OptionObject => ({ value: asUnlisted(text), label: text })

/** What is chosen, under the values that the page sends. */
const chosenOf = (field: Chooser): OptionObject[] => {
  const unlisted = new Set<Option>(unlistedOf(field))
  return field.chosen.map((option) =>
    unlisted.has(option) ? asTyped(optionKey(option)) : asObject(option),
  )
}

/** The options to offer for the search, the one that Enter takes, and what to say of them. */
const resultOf = (field: Chooser) => {
  const found = (field.loaded ?? []) as readonly Option[]
  const text = searchOf(field).trim()
  const matches = found.slice(0, limitOf(field)).map(asObject)
  const count = matches.length
  const code = found.length > count ? 'moreMatches' : count > 0 ? 'matches' : 'noMatches'
  const status = count > 0 || text ? field.say(code, { count, text }) : ''
  if (!text) return { matches, status }
  const enabled = matches.filter(({ disabled }) => !disabled)
  const exact =
    enabled.find((option) => optionLabel(option) === text) ??
    enabled.find((option) => fold(optionLabel(option)) === fold(text))
  const isListed = matches.some(
    (option) => optionLabel(option).toLowerCase() === text.toLowerCase(),
  )
  if (isListed || !field.options.unlisted) return { matches, status, best: exact ?? enabled[0] }
  const typed = asTyped(text)
  return { matches: [...matches, typed], status, best: exact ?? typed, typed }
}

type Result = ReturnType<typeof resultOf>

const Listbox = ({ control, result }: { control: Control; result: Result }) => {
  const { attrs, field, label, say } = control
  return (
    <div
      role="listbox"
      id={`${attrs.id}-_list`}
      aria-label={label}
      aria-multiselectable={field.node.kind.choices?.multiple ? 'true' : undefined}
      tabindex={-1}
    >
      {result.matches.map((option, i) => (
        // biome-ignore lint/a11y/useFocusableInteractive: the focus stays in the combobox
        <div
          role="option"
          id={`${attrs.id}-_match${i}`}
          aria-disabled={option.disabled ? 'true' : undefined}
          data-value={option.value}
          data-hf-best={option === result.best ? '' : undefined}
        >
          {option === result.typed ? say('useTyped', { text: option.label }) : optionLabel(option)}
          {option.group && <small> {option.group}</small>}
        </div>
      ))}
    </div>
  )
}

/** What is chosen stays through any search, so no search can lose it. */
const Inputs = ({ control, result }: { control: Control; result: Result }) => {
  const { attrs, field, say } = control
  const chosen = chosenOf(field)
  const without = (options: OptionObject[], others: OptionObject[]) => {
    const keys = new Set(others.map(optionKey))
    return options.filter((option) => !keys.has(optionKey(option)))
  }

  if (!field.node.kind.choices?.multiple) {
    const options = [...chosen, ...without(result.matches, chosen)]
    const isClearable = options.length > 0 || defaultsOf(field.offered).length > 0
    if (isClearable && !field.options.required)
      options.push({ value: NONE, label: say('noChoice') })
    return markup(choicesHtml('radio', control, options))
  }

  const others = without(chosen, result.matches)
  const apart = { ...control, attrs: { ...attrs, id: `${attrs.id}-_chosen` } }
  const rest = markup(choicesHtml('checkbox', apart, others))
  return (
    <>
      {markup(choicesHtml('checkbox', control, result.matches))}
      {others.length > MOST_IN_VIEW ? (
        <details>
          <summary>{say('showChosen', { count: others.length })}</summary>
          {rest}
        </details>
      ) : (
        rest
      )}
    </>
  )
}

export const chooserContent = (control: Control) => {
  const { attrs, field, classes } = control
  const result = resultOf(field)
  return (
    <>
      <input
        type="hidden"
        id={`${attrs.id}-_shown`}
        name={`${attrs.name}._shown`}
        value={searchOf(field)}
      />
      <div data-hf-popup="">
        {field.node.nested.length === 0 && <Listbox control={control} result={result} />}
        <div id={`${attrs.id}-_count`} class={classes.hint}>
          {result.status}
        </div>
      </div>
      {/* Where these stay in view, a screen reader hears the count change but not each option. */}
      <div aria-live="off" data-hf-inputs="">
        <Inputs control={control} result={result} />
      </div>
    </>
  )
}
