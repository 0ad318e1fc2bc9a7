import type { Child } from 'hono/jsx'
import type { FieldState } from '../form/resolver/field-state.ts'
import { PREFILL, prefillDigests } from '../form/resolver/prefill.ts'
import { hiddenInputs } from '../markup/html.tsx'
import { htmlName, idOf, type RenderContext } from '../partials/context.ts'
import { HiddenMarker } from '../partials/frame.tsx'
import { isConditional } from '../partials/requests.tsx'

const entriesOf = (field: FieldState): readonly (readonly [suffix: string, value: string])[] => {
  const { kind, readOnly, key } = field.node
  const marker = key ? [] : [['._row', ''] as const]
  if (readOnly || kind.secret) return marker
  const prefill = field.options.prefill ? [[`.${PREFILL}`, prefillDigests(field)] as const] : []
  return [
    ...marker,
    ...prefill,
    ...(kind.carry?.(field) ?? field.texts.map((text) => ['', text] as const)),
  ]
}

/**
 * A field that is not on this page, as hidden inputs. It keeps its wrapper's id, so that the
 * fields which depend on it can still send it along.
 */
export const carried = (context: RenderContext, field: FieldState): Child => {
  const id = idOf(context, field)
  if (!field.shown) {
    return (
      isConditional(field.node) && (
        <HiddenMarker renderer={context.renderer} id={id} name={field.name} />
      )
    )
  }
  const name = htmlName(context.renderer, field.name)
  return (
    <div id={`${id}-_field`} hidden>
      {hiddenInputs(entriesOf(field).map(([suffix, value]) => [name + suffix, value]))}
      {field.children.map((child) => carried(context, child))}
    </div>
  )
}
