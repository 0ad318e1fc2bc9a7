import type { Child } from 'hono/jsx'
import { withMembers, withSurroundings } from '../form/definition/plan.ts'
import type { FieldState } from '../form/resolver/field-state.ts'
import { sentFor } from '../form/resolver/held.ts'
import { presenceOf } from '../form/resolver/page.ts'
import { toHtml } from '../markup/draw.ts'
import { flatten, hiddenInputs, markup } from '../markup/html.tsx'
import { carriedAttrs, carriedEntries } from '../partials/carried.ts'
import { htmlName, idOf, type RenderContext } from '../partials/context.ts'
import { HiddenMarker } from '../partials/frame.tsx'
import { isConditional } from '../partials/requests.tsx'

const entriesOf = (field: FieldState) => [
  ...(field.node.key ? [] : [['._row', ''] as const]),
  ...carriedEntries(field),
]

/** Whether a hidden field was answered while it showed. Those answers travel on, in case it returns. */
const holdsAnswers = (field: FieldState): boolean =>
  withSurroundings(field.node).some(isConditional) &&
  !field.node.kind.secret &&
  !(isConditional(field.node) && presenceOf(field) === 'hidden') &&
  withMembers(field.node).some((node) => field.relative(node).input !== undefined)

/**
 * A field that is not on this page, as hidden inputs. It keeps its wrapper's id, so that the
 * fields which depend on it can still send it along.
 */
export const carried = (context: RenderContext, field: FieldState): Child => {
  const id = idOf(context, field)
  const name = htmlName(context.renderer, field.name)
  if (!field.shown) {
    if (holdsAnswers(field)) return hiddenInputs(sentFor(field), carriedAttrs(field.node))
    return (
      isConditional(field.node) && (
        <HiddenMarker renderer={context.renderer} id={id} name={field.name} />
      )
    )
  }
  const wrapper = () => (
    <div id={`${id}-_field`} hidden>
      {hiddenInputs(
        entriesOf(field).map(([suffix, value]) => [name + suffix, value]),
        carriedAttrs(field.node),
      )}
      {field.children.map((child) => carried(context, child))}
    </div>
  )
  // As JSX, the fields of many rows would take several times the memory.
  return markup(flatten(field.run.budget.draw(() => toHtml(wrapper()))))
}
