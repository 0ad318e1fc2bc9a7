import type { Absence } from '../form/definition/edit-data.ts'
import type {
  Field,
  FieldOptions,
  Requirement,
  Result,
  StoreKey,
} from '../form/definition/field.ts'
import { defineKind } from '../form/definition/kind.ts'
import { type Loader, type Option, optionKey, perList } from '../form/definition/options.ts'
import type { FilledValues, NoParents, Parents } from '../form/definition/parents.ts'
import { decodeChoice } from '../form/resolver/choices.ts'
import { toArray } from '../utils/collections.ts'
import { type ChoiceOptions, createChoiceField, offering } from './choice/choice.ts'
import { type MultiSelectOptions, multiMenu } from './choice/select.tsx'
import { type InputOptions, inputAttrs } from './text/text.tsx'

/**
 * A list typed on one line: `red, green` gives `['red', 'green']`.
 *
 * @example
 * field.commaText({ label: 'Tags', hint: 'Separate them with commas' })
 */
export const commaText = defineKind<string[], InputOptions, never>({
  name: 'commaText',
  cacheable: true,
  attrs: (options) => ({ type: 'text', ...inputAttrs(options) }),
  read: (text, { texts }) => {
    // An array given to `validate` arrives as several texts, of which `text` is the last.
    const line = [...texts.slice(0, -1), text].join()
    const items = line.split(/[,，、،]/).flatMap((item) => item.trim() || [])
    return items.length > 0 ? items : null
  },
  // A text column holds the line itself.
  write: (items) => toArray(items).join(', '),
  blank: () => [],
})

const itemsOf = (text: string) => text.split(',').flatMap((item) => item.trim() || [])

const hasComma = (list: readonly Option[]) => list.some((option) => optionKey(option).includes(','))
const knownToHaveComma = perList(hasComma)

const commaSelectKind = offering<MultiSelectOptions>(true, {
  name: 'commaSelect',
  ...multiMenu,
  decode: async (field) => {
    if (knownToHaveComma(field.offered) ?? hasComma(field.offered)) {
      throw new Error(
        `An option of "${field.name}" has a comma in its value. Use field.multiSelect`,
      )
    }
    field.texts = field.texts.flatMap(itemsOf)
    const chosen = await decodeChoice(field)
    return Array.isArray(chosen) ? chosen.join() : chosen
  },
  collect: (values) => values.join() || null,
  write: (value) => itemsOf(`${value}`),
  blank: () => null,
})

type CommaSelect = <
  Out = string,
  const R extends Requirement = false,
  D extends Parents = NoParents,
  Shown extends boolean = never,
  const Key extends StoreKey = undefined,
  const WriteOnly extends boolean = false,
>(
  options: MultiSelectOptions &
    ChoiceOptions & {
      options: readonly Option[] | Loader<Option, FilledValues<D>>
    } & FieldOptions<string, Out, R, D, Shown, Key, WriteOnly>,
) => NoInfer<Field<Result<Out, R, Shown>, Key, Absence<R, Shown, WriteOnly>>>

/**
 * Several choices kept in one string, such as `'red,green'`, for a single text column.
 *
 * @example
 * field.commaSelect({ options: ['red', 'green', 'blue'] })
 */
export const commaSelect: CommaSelect = (options) => createChoiceField(commaSelectKind, options)
