// What a judged form gives for a field that holds one value.
import { same } from '../../utils/same.ts'
import type { Answer } from '../records/changes.ts'
import { isFromUrl } from '../records/loaded.ts'
import type { FieldState } from '../resolver/field-state.ts'
import { fromStored, write } from '../resolver/initialise.ts'
import { presenceOf } from '../resolver/page.ts'
import type { Edit } from './edit.ts'
import { typedAsStored } from './typed-as-stored.ts'

/** `value` is to be stored in place of `stored`. */
export const changed = (field: FieldState, stored: unknown, value: unknown): Answer => {
  const { kind, options, readOnly } = field.node
  const hasControl = field.shown && !readOnly && kind.frame !== 'none' && !field.unbound
  const isTyped = !kind.computed && same(value, field.decoded)
  return {
    name: field.name,
    stored,
    value,
    next: value,
    isChanged: true,
    isEntered: field.filled || hasControl,
    isHiddenInput: kind.name === 'hidden' && field.shown && presenceOf(field) !== 'omitted',
    typedAs: isTyped ? (kind.write || kind.join ? 'value' : 'text') : undefined,
    timeZone: options.timeZone as string | undefined,
  }
}

/** `stored` stays, and `data` has it as `value`. */
export const kept = (field: FieldState, stored: unknown, value: unknown): Answer => ({
  ...changed(field, stored, value),
  next: stored === undefined ? value : stored,
  isChanged: false,
})

/** `stored` stays, because the person could not see or set it. */
const absent = (field: FieldState, stored: unknown): Answer => ({
  ...kept(field, stored, stored === undefined ? field.value : stored),
  isAbsent: true,
  isEntered: false,
})

/** A total cannot be worked out again if one of its parts is invalid, or is no longer on offer. */
const followsUnknown = (field: FieldState): boolean =>
  field.followsInvalid || field.node.ancestors.some((node) => field.relative(node).hasRetiredChoice)

/** The answer of a field that is shown and valid, and whose control shows what is stored. */
const controlAnswer = ({ field, original, mine }: Edit, stored: unknown, value: unknown) => {
  const { node, options, filled, presence } = field
  const changedIf = (isChanged: boolean) => (isChanged ? changed : kept)(field, stored, value)
  const isUnseenDefault = original && field.source === 'default' && presence !== 'hidden'
  if (isUnseenDefault) return absent(field, stored)
  // What the person saw in place of nothing is a default, which is saved, and so is clearing it.
  if (stored === undefined) return changedIf(filled || mine || (!original && 'default' in options))
  if (options.forceDefault) {
    return changedIf(!same(write(field, fromStored(node, stored)), write(field, field.decoded)))
  }
  if (mine) return changed(field, stored, value)
  // A choice that this submit revealed no longer has the stored one, as under another parent.
  if (presence === 'hidden' && node.kind.choices && field.chosen.length === 0) {
    return changedIf(stored !== null && !node.kind.choices.multiple)
  }
  const isUnvouched = field.retired && value === null
  if (isUnvouched) return absent(field, stored)
  if (isFromUrl(field, stored)) return { ...kept(field, stored, value), next: value }
  return kept(field, stored, typedAsStored(field, stored, value))
}

/** `value` is the field's own, or its part of what a schema around it gave. */
export const valueAnswer = (edit: Edit, stored: unknown, value: unknown): Answer => {
  const { field, original, mine } = edit
  const { node, options, filled } = field
  const { kind } = node
  const changedIf = (isChanged: boolean) => (isChanged ? changed : kept)(field, stored, value)
  if (!field.shown) {
    // The person's own answer hid it, which clears it.
    if (mine) return { ...changed(field, stored, null), isChanged: stored !== null }
    return absent(field, stored)
  }
  // Only `onCancel` is given a form that has failed.
  if (field.failed) return { ...absent(field, stored), value: stored }
  if (kind.computed) {
    if (!mine && followsUnknown(field)) return kept(field, stored, stored ?? value)
    return changedIf((mine || !original) && !same(value, stored ?? null))
  }
  if (kind.change) {
    const change = node.readOnly ? undefined : kind.change(field)
    if (!change) return absent(field, stored)
    return { ...changed(field, stored, change.value), typedAs: undefined }
  }
  if (node.readOnly) {
    return stored === undefined ? changedIf(filled) : kept(field, stored, stored ?? value)
  }
  if (kind.secret || options.writeOnly) {
    return filled || mine ? changed(field, stored, value) : absent(field, stored)
  }
  return controlAnswer(edit, stored, value)
}
