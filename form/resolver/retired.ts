// A record's single choice that is no longer on offer is shown as such, and may be kept.
import { after, type MaybePromise } from '../../utils/async.ts'
import { same } from '../../utils/same.ts'
import {
  findOptions,
  type Option,
  type OptionObject,
  optionKey,
  optionLabel,
  optionValue,
  perList,
  pickOptions,
} from '../definition/options.ts'
import { isStored } from '../records/loaded.ts'
import type { FieldState } from './field-state.ts'
import { storedValue, write } from './initialise.ts'
import { originalOf } from './original.ts'

/** The value of the option that keeps a stored choice which is no longer on offer. */
export const RETIRED = '_stored'

/** The stored choice as a browser would send it, if the field shows one. */
export const storedKey = (field: FieldState): string | undefined => {
  const { writeOnly, forceDefault } = field.options
  return (!writeOnly && !forceDefault && write(field, storedValue(field))[0]) || undefined
}

export interface Retired {
  /** What is drawn. Its value is `RETIRED`, so the page cannot pass it off as any other. */
  option: OptionObject
  /** What goes into `data`: the stored value, or `null` where nobody vouches for it. */
  value: string | number | null
}

/** Under other parents the list is another list, in which the choice never was. */
const hasStoredParents = (field: FieldState): MaybePromise<boolean> => {
  const { node, run, options } = field
  if (run.mode === 'show' || node.links.length === 0 || Array.isArray(options.options)) return true
  const original = originalOf(field)
  return (
    original !== undefined &&
    after(field.run.initialise(original), () => same(original.parents, field.parents))
  )
}

const areLabels = (list: readonly Option[]) =>
  list.length > 0 && list.every((option) => optionKey(option) === optionLabel(option))
const knownAsLabels = perList(areLabels)

const labelFor = ({ offered, run }: FieldState, key: string, vouched: boolean): string => {
  const [disabled] = findOptions(offered, [key])
  if (disabled !== undefined) return optionLabel(disabled)
  // A key such as 2 tells a person nothing, unless the options are their own labels.
  return vouched && (knownAsLabels(offered) ?? areLabels(offered)) ? key : run.say('currentChoice')
}

/** Sets `field.retired`, given that the stored choice is not among those on offer. */
export const retire = (field: FieldState, key: string): MaybePromise<void> => {
  const { required } = field.options
  const vouched = isStored(field)
  const isOwed = required === 'ifOffered' ? field.offered.length > 0 : required
  // It could be neither in `data` nor blank.
  if (!vouched && isOwed && !field.node.readOnly) return
  return after(hasStoredParents(field), (keepable) => {
    if (!keepable) return
    const label = field.run.say('retired', { value: labelFor(field, key, vouched) })
    // Drivers give some numbers as text, and the other way round.
    const [sample] = field.offered
    const like = sample === undefined ? storedValue(field) : optionValue(sample)
    const isNumber = typeof like === 'number' && `${Number(key)}` === key
    const value = isNumber ? Number(key) : key
    field.retired = { option: { value: RETIRED, label }, value: vouched ? value : null }
  })
}

/** Looks for the stored choice in `field.offered`, and retires it if it is not there. */
export const findRetired = (field: FieldState): MaybePromise<void> => {
  const key = field.initial == null || field.run.inUrl ? undefined : storedKey(field)
  if (key !== undefined && pickOptions(field.offered, [key]).length === 0) return retire(field, key)
}

/** What a place in a list takes in memory, as characters of markup. */
const PLACE_SIZE = 2

/** Puts any retired choice first among the options. A list that is only searched is spared the copy. */
export const offerRetired = (field: FieldState): void => {
  const { retired, offered, node, run } = field
  if (!retired || (node.kind.searches && !node.options.widget && offered.length > 0)) return
  run.budget.spend(offered.length * PLACE_SIZE)
  field.offered = [retired.option, ...offered]
}

/** Whether the person chose to keep the retired choice. Its own value does only if it is vouched for. */
export const keepsRetired = (field: FieldState): boolean => {
  const { retired, unbound, text } = field
  if (!retired) return false
  return text === RETIRED || (text === storedKey(field) && (unbound || retired.value !== null))
}

export const keepRetired = (field: FieldState): string | number | null => {
  const { option, value } = field.retired as Retired
  field.chosen = [option]
  field.texts = [RETIRED]
  return value
}
