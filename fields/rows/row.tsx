// A row's markup. Each of its buttons is a named submit button, which the script takes over when it runs.
import type { Child } from 'hono/jsx'
import type { Node } from '../../form/definition/plan.ts'
import type { FieldState } from '../../form/resolver/field-state.ts'
import { toHtml } from '../../markup/draw.ts'
import { htmlName, idOf, type RenderContext } from '../../partials/context.ts'
import { statesOf } from '../../partials/control.tsx'
import { fieldHtml } from '../../partials/field.tsx'
import { drawOnce, type Renderer } from '../../partials/renderer.ts'
import { AddRequest, idAt, type Place } from '../../partials/requests.tsx'
import { numberOf, type Texts, textsOf } from '../../partials/slots.ts'
import { isTable } from './columns.ts'
import { type Focus, focusIn, withAutofocus } from './focus.ts'
import { countsOf, isMovable } from './keys.ts'
import { RemovedLine, removalId, removedIn, removedLines } from './removed.tsx'
import { cellsHtml } from './table.tsx'

interface Props {
  renderer: Renderer
  node: Node
  place: Place
}

const action = ({ renderer, place }: Props, verb: string, disabled: boolean) => ({
  type: 'submit' as const,
  class: renderer.classes.rowButton,
  name: '_action',
  value: `${verb}:${place.name}`,
  formnovalidate: true,
  disabled,
  'data-hf-do': verb,
})

/** For the script, which fills in each `{number}`. */
const Words = ({ renderer, place, node, row: label }: Props & { row: string }) => {
  const { say, classes } = renderer
  const row = { label, number: '{number}' }
  return (
    <template
      id={`${idAt(place, node)}-_words`}
      data-hf-added={say('rowAdded', row)}
      data-hf-moved={say('rowMoved', row)}
      data-hf-restored={say('rowRestored', row)}
    >
      <RemovedLine say={say} classes={classes} {...row} />
    </template>
  )
}

export const AddButton = (props: Props & { row: string; variant: { full: boolean } }) => (
  <>
    <button
      {...action(props, 'add', props.variant.full)}
      id={`${idAt(props.place, props.node)}-_add`}
    >
      {props.renderer.say('add', { label: props.row })}
    </button>
    <Words {...props} />
    <AddRequest renderer={props.renderer} place={props.place} node={props.node} />
  </>
)

type RowState = {
  first: boolean
  last: boolean
  /** The list is at its minimum. */
  needed: boolean
  movable: boolean
}

const Row = (
  props: Props & {
    state: RowState
    focus: Focus | undefined
    label: string
    number: string
    children: Child
  },
) => {
  const { renderer, node, place, state, focus, label } = props
  const { say, classes, templates } = renderer
  const number = <span data-hf-n="">{props.number}</span>
  const move = (verb: string, disabled: boolean) => (
    <button {...action(props, verb, disabled)} autofocus={focus === verb}>
      {say(verb)}
      <span data-hf-unseen="">
        : {label} {number}
      </span>
    </button>
  )
  // With scripts off nothing is announced, so the button that gets the focus tells what happened.
  const afterRemoval = focus === 'remove' && {
    autofocus: true,
    'aria-describedby': removalId(idAt(place, node.container as Node)),
  }
  const buttons = !node.readOnly && (
    <div class={classes.buttons} data-hf-buttons="">
      {state.movable && [move('up', state.first), move('down', state.last)]}
      <button {...action(props, 'remove', state.needed)} {...afterRemoval}>
        {say('remove', { label })} {number}
      </button>
    </div>
  )
  return (
    <div class={classes.row} data-hf-row="">
      {/* Keeps the row's place even when none of its controls sends anything. */}
      <input type="hidden" name={`${htmlName(renderer, place.name)}._row`} value="" />
      {templates.row({ fields: props.children, buttons })}
    </div>
  )
}

export const rowHtml = (context: RenderContext, row: FieldState): string => {
  const { renderer } = context
  const { node, position } = row
  const rows = row.container as FieldState
  const count = rows.children.length
  const state: RowState = {
    first: position === 1,
    last: position === count,
    needed: count <= countsOf(rows.options).min,
    movable: isMovable(rows),
  }
  const focus = focusIn(row)
  const draw = (texts: Texts, { body }: { body: Child }) => (
    <Row
      renderer={renderer}
      node={node}
      place={texts}
      state={state}
      focus={focus}
      label={texts.label}
      number={texts.row}
    >
      {body}
    </Row>
  )
  const texts = { ...textsOf(context, row), row: numberOf(row) }
  const fields = isTable(rows.node) ? cellsHtml(context, row) : fieldHtml(context, row)
  const body = focus === 'control' ? withAutofocus(fields) : fields
  const html = drawOnce(renderer, node, `row ${focus}${statesOf(state)}`, draw, texts, { body })
  if (removedIn(rows).length === 0) return html
  const list = { id: idOf(context, rows), name: htmlName(renderer, rows.name) }
  return toHtml(removedLines(renderer, rows, list, row)) + html
}
