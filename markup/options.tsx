import {
  isDefault,
  type Option,
  type OptionObject,
  optionKey,
  perList,
} from '../form/definition/options.ts'
import type { Attrs } from '../form/definition/theme.ts'
import { type OneOrMany, toArray } from '../utils/collections.ts'
import { toHtml } from './draw.ts'
import { escapeText, flatten, markup, mergeAttrs } from './html.tsx'

const END = '</option>'

/** An option without its end tag. `open` says that the one before still needs its own. */
const optionHtml = (option: Option, selected: boolean, open: boolean): string => {
  const { value, label, disabled, attrs } = (
    typeof option === 'object' ? option : { value: option, label: option }
  ) as OptionObject
  if (attrs || disabled) {
    const tag = <option {...mergeAttrs(attrs, { value, disabled, selected })}>{label}</option>
    return (open ? END : '') + toHtml(tag).slice(0, -END.length)
  }
  const start = open ? '</option><option value="' : '<option value="'
  const key = typeof value === 'number' ? value : escapeText(`${value}`)
  return `${start}${key}${selected ? '" selected>' : '">'}${escapeText(`${label}`)}`
}

type Positions = Map<Option, number>

/** Lists can be long, so this joins as few strings as it can. `starts` learns where each begins. */
const concatenate = (list: readonly Option[], chosen?: Set<Option>, starts?: Positions) => {
  let html = ''
  let open = false
  let group: string | undefined
  const close = () => (open ? END : '') + (group ? '</optgroup>' : '')
  for (const option of list) {
    const next = typeof option === 'object' ? option.group : undefined
    if (next !== group) {
      html += close() + (next ? `<optgroup label="${escapeText(next)}">` : '')
      group = next
      open = false
    }
    starts?.set(option, html.length + (open ? END.length : 0))
    html += optionHtml(option, chosen?.delete(option) === true, open)
    open = true
  }
  return flatten(html + close())
}

const drawnOnce = perList((list) => {
  const starts: Positions = new Map()
  return { html: concatenate(list, undefined, starts), starts }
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
