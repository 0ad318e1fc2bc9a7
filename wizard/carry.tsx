import type { Child } from 'hono/jsx'
import { hasSecret, withMembers, withSurroundings } from '../form/definition/plan.ts'
import type { FieldState } from '../form/resolver/field-state.ts'
import { wasHidden } from '../form/resolver/initialise.ts'
import { type Input, textsOf } from '../form/resolver/input.ts'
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

/** All the text that a request had under a name, as it was sent. */
const sentUnder = (name: string, input: Input | undefined): [name: string, value: string][] => [
  ...textsOf(input).map((text): [string, string] => [name, text]),
  ...[...(input?.children ?? [])].flatMap(([key, child]) => sentUnder(`${name}.${key}`, child)),
]

/** Whether a hidden field was answered while it showed. Those answers travel on, in case it returns. */
const holdsAnswers = (field: FieldState): boolean =>
  withSurroundings(field.node).some(isConditional) &&
  !hasSecret(field.node) &&
  !wasHidden(field) &&
  withMembers(field.node).some((node) => field.relative(node).input !== undefined)

/**
 * A field that is not on this page, as hidden inputs. It keeps its wrapper's id, so that the
 * fields which depend on it can still send it along.
 */
export const carried = (context: RenderContext, field: FieldState): Child => {
  const id = idOf(context, field)
  const name = htmlName(context.renderer, field.name)
  if (!field.shown) {
    if (holdsAnswers(field)) return hiddenInputs(sentUnder(name, field.input))
    return (
      isConditional(field.node) && (
        <HiddenMarker renderer={context.renderer} id={id} name={field.name} />
      )
    )
  }
  return (
    <div id={`${id}-_field`} hidden>
      {hiddenInputs(entriesOf(field).map(([suffix, value]) => [name + suffix, value]))}
      {field.children.map((child) => carried(context, child))}
    </div>
  )
}
