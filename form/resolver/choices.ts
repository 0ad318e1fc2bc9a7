// What every kind that offers options shares: loading them, and matching what was sent.

import { after, type MaybePromise } from '../../utils/async.ts'
import {
  defaultsOf,
  findOptions,
  type Loader,
  NONE,
  type Option,
  type OptionSource,
  optionKey,
  optionValue,
  pickOptions,
} from '../definition/options.ts'
import { type Problem, problem } from '../messages/translate.ts'
import type { FieldState } from './field-state.ts'
import { findTogether } from './find-together.ts'
import { loadList } from './lists.ts'
import { withLockedTicks } from './locked-ticks.ts'
import {
  findRetired,
  keepRetired,
  keepsRetired,
  offerRetired,
  RETIRED,
  storedKey,
} from './retired.ts'

export interface Prompt {
  label?: string
  /** What the prompt submits. It still counts as blank. */
  value?: string
}

export const promptOf = (field: FieldState): Prompt => {
  const prompt = field.options.prompt as string | Prompt | boolean | undefined
  return typeof prompt === 'string' ? { label: prompt } : typeof prompt === 'object' ? prompt : {}
}

const keysIn = (field: FieldState, texts: readonly string[]): string[] => {
  const blank = promptOf(field).value
  return texts
    .map((text) => (text === RETIRED ? (storedKey(field) ?? '') : text))
    .filter((text) => text !== '' && text !== NONE && text !== blank)
}

/** The `options` of a field: its list, its loader's answer, or a source's match for `texts`. */
export const loadOptions = (field: FieldState, texts = field.texts) => {
  const options = field.options.options as readonly Option[] | Loader<Option, object> | OptionSource
  if (Array.isArray(options)) return options as readonly Option[]
  if (!field.parentsReady) return []
  const { parents, c } = field
  if (typeof options === 'function') {
    return loadList(field, [options, Object.entries(parents)], () => options(parents, c))
  }
  const keys = [...new Set(keysIn(field, texts))]
  return keys.length === 0 ? [] : findTogether(field, options as OptionSource, keys)
}

const takesDefault = (field: FieldState, many: boolean): boolean => {
  if (field.unbound) return field.startValue === undefined
  // A list that follows its parent is new whenever the parent changes.
  return !many && field.run.drawOnly && field.node.links.length > 0 && field.text !== NONE
}

type Chosen = string | number | (string | number)[] | Problem | null

/** As `decodeChoice`, without looking for a retired choice. */
export const matchChoice = (field: FieldState, many: boolean): Chosen => {
  offerRetired(field)
  if (keepsRetired(field)) return keepRetired(field)
  const keys = keysIn(field, many ? field.texts : field.texts.slice(-1))
  const picked = pickOptions(field.offered, keys)
  field.chosen = many ? withLockedTicks(field, picked) : picked
  const found = new Set(field.chosen.map(optionKey))
  const lost = new Set(keys.filter((key) => !found.has(key)))
  if (lost.size > 0) {
    // A record's ticks that are not on offer are not shown, and stay as they are.
    const isJudged = !field.unbound || (!many && field.presence !== 'hidden')
    if (isJudged && !field.run.drawOnly) return problem('notOffered')
    const wasDisabled = findOptions(field.offered, [...lost]).length > 0
    if (wasDisabled && !field.unbound) field.notice = problem('notOffered')
  }
  if (field.chosen.length === 0 && takesDefault(field, many)) {
    field.chosen = defaultsOf(field.offered).slice(0, many ? undefined : 1)
  }
  if (field.text !== NONE) field.texts = field.chosen.map(optionKey)
  const values = field.chosen.map(optionValue)
  return values.length === 0 ? null : many ? values : (values[0] as string | number)
}

/** Matches the input with `field.offered`. What is not on offer is refused, or else cleared. */
export const decodeChoice = (field: FieldState): MaybePromise<Chosen> =>
  field.node.kind.choices?.multiple
    ? matchChoice(field, true)
    : after(findRetired(field), () => matchChoice(field, false))
