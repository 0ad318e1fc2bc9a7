import type { Child } from 'hono/jsx'
import type { FieldState } from '../form/state.ts'
import { hiddenInputs } from '../widgets/markup.tsx'
import { Absence } from './frame.tsx'
import { htmlName, idOf, type Sheet } from './sheet.ts'
import { isConditional } from './wiring.tsx'

const entriesOf = (field: FieldState): readonly (readonly [suffix: string, value: string])[] => {
  const { kind, locked, key } = field.node
  const marker = key ? [] : [['._row', ''] as const]
  if (locked || kind.secret) return marker
  return [...marker, ...(kind.carry?.(field) ?? field.texts.map((text) => ['', text] as const))]
}

/**
 * A field that is not on this page, as hidden inputs. It keeps its wrapper's id, so that the
 * fields which depend on it can still send it along.
 */
export const carried = (sheet: Sheet, field: FieldState): Child => {
  const id = idOf(sheet, field)
  if (!field.active) {
    return isConditional(field.node) && <Absence style={sheet.style} id={id} name={field.name} />
  }
  const name = htmlName(sheet.style, field.name)
  return (
    <div id={`${id}-_field`} hidden>
      {hiddenInputs(entriesOf(field).map(([suffix, value]) => [name + suffix, value]))}
      {field.children.map((child) => carried(sheet, child))}
    </div>
  )
}
