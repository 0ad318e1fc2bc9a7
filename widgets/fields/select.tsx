import { NONE, type Prompt, promptOf } from '../../form/choice.ts'
import type { Control } from '../../form/kind.ts'
import { defaultsOf } from '../../form/options.ts'
import { escapeText, markup } from '../markup.tsx'
import { optionsHtml } from '../options.tsx'
import { choiceKind } from './choice.ts'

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

const control = ({ attrs, children }: Control) => <select {...attrs}>{children}</select>

const promptHtml = ({ field, say }: Control<SelectOptions>): string => {
  const { offered, chosen, node } = field
  if (field.options.prompt === false && chosen.length > 0) return ''
  const prompt = promptOf(field)
  const value =
    node.links.length > 0 && defaultsOf(offered).length > 0 ? NONE : (prompt.value ?? '')
  const flags = (chosen.length > 0 ? '' : ' selected') + (offered.length > 0 ? '' : ' data-hf-none')
  // One character beyond Latin-1 would double the memory that the whole page takes.
  const label = escapeText(prompt.label ?? say('prompt')).replace('…', '&hellip;')
  return `<option value="${escapeText(value)}"${flags}>${label}</option>`
}

/** How a menu for one value is drawn, for kinds that bring their own options. */
export const menu = {
  part: 'select',
  attrs: ({ size, autocomplete }: SelectOptions) => ({ size, autocomplete }),
  control,
  content: (control: Control<SelectOptions>) =>
    markup(promptHtml(control) + optionsHtml(control.field.offered, control.field.chosen)),
} as const

/** How a menu for many values is drawn. */
export const multiMenu = {
  part: 'select',
  attrs: ({ size }: MultiSelectOptions) => ({ size, multiple: true }),
  control,
  content: ({ field: { offered, chosen }, options }: Control<MultiSelectOptions>) => {
    if (offered.length === 0) return <option hidden disabled label="-" data-hf-none />
    const list = options.chosenFirst ? [...new Set([...chosen, ...offered])] : offered
    return markup(optionsHtml(list, chosen))
  },
} as const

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
export const select = choiceKind<false, SelectOptions>(false, { name: 'select', ...menu })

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
