// The buttons of rows. Each is a named submit button, which the script takes over when it runs.
import type { Child } from 'hono/jsx'
import type { Node } from '../form/plan.ts'
import type { Style } from './sheet.ts'
import { htmlName } from './sheet.ts'
import { AddRequest, idAt, type Place } from './wiring.tsx'

interface Props {
  style: Style
  node: Node
  place: Place
}

const action = ({ style, place }: Props, verb: string, disabled: boolean) => ({
  type: 'submit' as const,
  class: style.classes.rowButton,
  name: '_action',
  value: `${verb}:${place.name}`,
  formnovalidate: true,
  disabled,
  'data-hf-do': verb,
})

export const AddButton = (props: Props & { row: string; variant: { full: boolean } }) => (
  <>
    <button
      {...action(props, 'add', props.variant.full)}
      id={`${idAt(props.place, props.node)}-_add`}
    >
      {props.style.say('add', { label: props.row })}
    </button>
    <AddRequest style={props.style} place={props.place} node={props.node} />
  </>
)

export interface RowState {
  first: boolean
  last: boolean
  /** The list is at its minimum. */
  needed: boolean
  /** A button has just acted on it, with scripts off. */
  focused: boolean
}

export const Row = (
  props: Props & { state: RowState; label: string; number: string; children: Child },
) => {
  const { style, node, place, state, label } = props
  const { say, classes, templates } = style
  const number = <span data-hf-n="">{props.number}</span>
  const move = (verb: string, disabled: boolean) => (
    <button {...action(props, verb, disabled)}>
      {say(verb)}
      <span data-hf-unseen="">
        : {label} {number}
      </span>
    </button>
  )
  const buttons = !node.locked && (
    <div class={classes.buttons} data-hf-buttons="">
      {node.container?.options.movable !== false && [
        move('up', state.first),
        move('down', state.last),
      ]}
      <button {...action(props, 'remove', state.needed)}>
        {say('remove', { label })} {number}
      </button>
    </div>
  )
  return (
    <div
      class={classes.row}
      data-hf-row=""
      tabindex={state.focused ? -1 : undefined}
      autofocus={state.focused}
    >
      {/* Keeps the row's place even when none of its controls sends anything. */}
      <input type="hidden" name={`${htmlName(style, place.name)}._row`} value="" />
      {templates.row({ fields: props.children, buttons })}
    </div>
  )
}
