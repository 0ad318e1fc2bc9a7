import type { Field, FieldOptions, StoreKey } from '../../form/definition/field.ts'
import { createField } from '../../form/definition/field.ts'
import type { InternalKind } from '../../form/definition/internal-kind.ts'
import { problem } from '../../form/messages/translate.ts'
import { hiddenControl } from '../text/text.tsx'
import { rowMessages } from './messages.ts'

const kind: InternalKind<unknown> = {
  name: 'primaryKey',
  frame: 'none',
  identity: true,
  messages: rowMessages,
  cacheable: true,
  decode: ({ text, initial, container }) => {
    // A row without a key is new. Anywhere else the record is `initial`, whatever was sent.
    if (text === '') return container?.container?.node.item ? null : (initial ?? null)
    return initial != null && text === `${initial}` ? initial : problem('unknownKey')
  },
  control: hiddenControl,
}

/**
 * The key of the stored record or row, or `null` for a new one. Only a key from `initial` is
 * accepted, so a request cannot reach another record's rows.
 *
 * @example
 * field.rows({ id: field.primaryKey<number>(), name: field.text() })
 */
export const primaryKey = <
  Id extends string | number = number,
  const Key extends StoreKey = undefined,
>(
  options?: Pick<FieldOptions, 'label' | 'messages'> & { storeAs?: Key },
): NoInfer<Field<Id | null, Key>> => createField(kind, { ...options })
