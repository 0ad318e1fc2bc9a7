// What every kind that offers options shares: loading them, and matching what was sent.
import { problem } from './messages.ts'
import {
  defaultsOf,
  type Loader,
  type Option,
  type OptionSource,
  optionKey,
  optionValue,
  pickOptions,
} from './options.ts'
import type { FieldState } from './state.ts'

/** A prompt's value in a list that has a default, where `''` means "use the default". */
export const NONE = '_none'

export interface Prompt {
  label?: string
  /** What the prompt submits. It still counts as blank. */
  value?: string
}

export const promptOf = (field: FieldState): Prompt => {
  const prompt = field.options.prompt as string | Prompt | boolean | undefined
  return typeof prompt === 'string' ? { label: prompt } : typeof prompt === 'object' ? prompt : {}
}

const sentKeys = (field: FieldState, many: boolean): string[] => {
  const blank = promptOf(field).value
  const texts = many ? field.texts : field.texts.slice(-1)
  return texts.filter((text) => text !== '' && text !== NONE && text !== blank)
}

/** The `options` of a field: its list, its loader's answer, or a source's match for the input. */
export const loadOptions = (field: FieldState) => {
  const options = field.options.options as readonly Option[] | Loader<Option, object> | OptionSource
  if (Array.isArray(options)) return options as readonly Option[]
  if (!field.ready) return []
  const { parents, c } = field
  if (typeof options === 'function') {
    return field.run.once([options, Object.entries(parents)], () => options(parents, c))
  }
  const keys = [...new Set(sentKeys(field, true))]
  if (keys.length === 0) return []
  return field.run.once([options, keys, Object.entries(parents)], () =>
    (options as OptionSource).find(keys, parents, c),
  )
}

const takesDefault = (field: FieldState, many: boolean): boolean => {
  if (field.fresh) return field.start === undefined
  // A list that follows its parent is new whenever the parent changes.
  return !many && field.run.lenient && field.node.links.length > 0 && field.text !== NONE
}

/** Matches the input with `field.offered`. What is not on offer is refused, or else cleared. */
export const decodeChoice = (field: FieldState, many: boolean) => {
  const keys = sentKeys(field, many)
  field.chosen = pickOptions(field.offered, keys)
  if (!field.run.lenient && field.chosen.length < new Set(keys).size) return problem('notOffered')
  if (field.chosen.length === 0 && takesDefault(field, many)) {
    field.chosen = defaultsOf(field.offered).slice(0, many ? undefined : 1)
  }
  if (field.text !== NONE) field.texts = field.chosen.map(optionKey)
  const values = field.chosen.map(optionValue)
  return values.length === 0 ? null : many ? values : (values[0] as string | number)
}
