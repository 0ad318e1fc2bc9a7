// What was typed into a control that a release, or a change of rights, has since taken away.
import { digest } from '../../utils/digest.ts'
import { type Problem, problem } from '../messages/translate.ts'
import type { FieldState } from '../resolver/field-state.ts'
import { type Input, textsOf } from '../resolver/input.ts'
import {
  HIDDEN,
  hadOtherFields,
  hadOtherShape,
  presenceOf,
  wasRevealedByUpdate,
} from '../resolver/page.ts'
import { allEdits, type Edit } from './edit.ts'
import { namesItsRow } from './page-digests.ts'

const typedUnder = (field: FieldState, name: string, input: Input): string[] => {
  const drawn = field.run.page.drawn?.get(digest(name))
  // An input without digests is usually the app's own, such as a token.
  const isTyped = (text: string) =>
    drawn
      ? drawn[0] !== HIDDEN && !drawn.includes(digest(text))
      : !/(^|\.)_/.test(name) && (hadOtherFields(field) || hadOtherShape(field))
  const inParts = [...(input.children ?? [])].flatMap(([key, part]) =>
    typedUnder(field, `${name}.${key}`, part),
  )
  return [...textsOf(input).filter((text) => text.trim() && isTyped(text)), ...inParts]
}

const droppedFrom = ({ field, original, parts }: Edit): string[] => {
  const { input, name, node, shown } = field
  if (input && hadOtherShape(field)) return typedUnder(field, name, input)
  if (!input || presenceOf(field) !== 'control') return []
  // The person revealed it, and has hidden it again.
  if (!shown && wasRevealedByUpdate(field)) return []
  const isHiddenByDefinition = !shown && original?.shown === false && !node.kind.members
  const isFixed = node.readOnly && node.kind.name !== 'hidden' && !namesItsRow(field)
  if (isHiddenByDefinition || isFixed) return typedUnder(field, name, input)
  if (node.item || parts.length === 0) return []
  return [...(input.children ?? [])].flatMap(([key, part]) =>
    node.parts.has(key) ? [] : typedUnder(field, name ? `${name}.${key}` : key, part),
  )
}

export const droppedTexts = (root: Edit): Problem[] => {
  if (!root.field.run.page.drawn && !hadOtherFields(root.field)) return []
  return allEdits(root)
    .flatMap(droppedFrom)
    .map((value) => problem('editDropped', { value }))
}
