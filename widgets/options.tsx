import type { Attrs } from '../form/look.ts'
import { type OneOrMany, toArray } from '../form/maybe.ts'
import { isDefault, type Option, type OptionObject, optionKey, perList } from '../form/options.ts'
import { escapeText, markup, mergeAttrs, toHtml } from './markup.tsx'

/** An option's start tag without its `>`, so that ` selected` can follow. */
const opening = ({ value, disabled, attrs }: OptionObject): string =>
  attrs || disabled
    ? toHtml(<option {...mergeAttrs(attrs, { value, disabled })} />).slice(0, -'></option>'.length)
    : `<option value="${typeof value === 'number' ? value : escapeText(`${value}`)}"`

/** Lists can be long, so this concatenates. `mark` gives what ends each option's start tag. */
const concatenate = (list: readonly Option[], mark: (option: Option, at: number) => string) => {
  let html = ''
  let group: string | undefined
  for (const option of list) {
    const item = typeof option === 'object' ? option : { value: option, label: option }
    const next = (item as OptionObject).group
    if (next !== group) {
      if (group) html += '</optgroup>'
      if (next) html += `<optgroup label="${escapeText(next)}">`
      group = next
    }
    html += opening(item as OptionObject)
    html += `${mark(option, html.length)}${escapeText(`${item.label}`)}</option>`
  }
  return group ? `${html}</optgroup>` : html
}

const drawnOnce = perList((list) => {
  const positions = new Map<Option, number>()
  const html = concatenate(list, (option, at) => {
    if (!positions.has(option)) positions.set(option, at)
    return '>'
  })
  return { html, positions }
})

/** The `<option>` elements of a list. `chosen` holds members of that same list. */
export const optionsHtml = (list: readonly Option[], chosen: readonly Option[]): string => {
  const drawn = chosen.length > 1 ? undefined : drawnOnce(list)
  if (!drawn) {
    const selected = new Set(chosen)
    return concatenate(list, (option) =>
      selected.size && selected.delete(option) ? ' selected>' : '>',
    )
  }
  const at = drawn.positions.get(chosen[0] as Option)
  return at ? `${drawn.html.slice(0, at)} selected${drawn.html.slice(at)}` : drawn.html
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
  const chosen = options.filter(selected === undefined ? isDefault : (o) => keys.has(optionKey(o)))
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
