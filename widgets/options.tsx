import type { Attrs } from '../form/look.ts'
import { type OneOrMany, toArray } from '../form/maybe.ts'
import { isDefault, type Option, type OptionObject, optionKey, perList } from '../form/options.ts'
import { escapeText, markup, mergeAttrs, toHtml } from './markup.tsx'

const optionHtml = (option: Option, selected: boolean): string => {
  const item = (
    typeof option === 'object' ? option : { value: option, label: option }
  ) as OptionObject
  const { value, label, disabled, attrs } = item
  if (attrs || disabled) {
    return toHtml(<option {...mergeAttrs(attrs, { value, disabled, selected })}>{label}</option>)
  }
  const key = typeof value === 'number' ? value : escapeText(`${value}`)
  return `<option value="${key}${selected ? '" selected>' : '">'}${escapeText(`${label}`)}</option>`
}

type Positions = Map<Option, number>

/** Lists can be long, so this concatenates. It notes in `starts` where each option begins. */
const concatenate = (list: readonly Option[], chosen?: Set<Option>, starts?: Positions) => {
  let html = ''
  let group: string | undefined
  for (const option of list) {
    const next = typeof option === 'object' ? option.group : undefined
    if (next !== group) {
      if (group) html += '</optgroup>'
      if (next) html += `<optgroup label="${escapeText(next)}">`
      group = next
    }
    starts?.set(option, html.length)
    html += optionHtml(option, chosen?.delete(option) === true)
  }
  return group ? `${html}</optgroup>` : html
}

const drawnOnce = perList((list) => {
  const starts: Positions = new Map()
  const html = concatenate(list, undefined, starts)
  // Searching it makes the engine join its pieces now, rather than again for every page.
  html.includes('\0')
  return { html, starts }
})

/** The `<option>` elements of a list. `chosen` holds members of that same list. */
export const optionsHtml = (list: readonly Option[], chosen: readonly Option[]): string => {
  const [first] = chosen
  const drawn = chosen.length > 1 ? undefined : drawnOnce(list)
  if (!drawn) return concatenate(list, first === undefined ? undefined : new Set(chosen))
  const { html, starts } = drawn
  const start = starts.get(first as Option)
  if (start === undefined) return html
  const end = html.indexOf('>', start)
  return `${html.slice(0, end)} selected${html.slice(end)}`
}

export interface OptionsProps {
  options: readonly Option[]
  /** By default the options marked `default`. */
  selected?: OneOrMany<string | number> | null | undefined
  /** The label of a blank first option. */
  prompt?: string | undefined
}

/**
 * The options of a select that belongs to no form definition.
 *
 * @example
 * <select name="size"><Options options={['S', 'M', 'L']} selected="M" /></select>
 */
export const Options = ({ options, selected, prompt }: OptionsProps) => {
  const keys = new Set(toArray(selected).map(String))
  const isChosen = selected === undefined ? isDefault : (o: Option) => keys.has(optionKey(o))
  const chosen = selected === null ? [] : options.filter(isChosen)
  return (
    <>
      {prompt !== undefined && <option value="">{prompt}</option>}
      {markup(optionsHtml(options, chosen))}
    </>
  )
}

/**
 * A select that belongs to no form definition. Other props become its attributes.
 *
 * @example
 * <Select name="size" aria-label="Size" options={['S', 'M', 'L']} selected="M" />
 */
export const Select = ({
  options,
  selected,
  prompt,
  ...attrs
}: OptionsProps & { [attribute: string]: unknown }) => (
  <select {...mergeAttrs(attrs as Attrs)}>
    <Options options={options} selected={selected} prompt={prompt} />
  </select>
)
