// The markup around a control: wrapper, label, hint, error and requests, all tied by ids.
import type { Child } from 'hono/jsx'
import type { Node } from '../form/definition/plan.ts'
import { isSensitive } from '../form/definition/sensitive.ts'
import type { Attrs } from '../form/definition/theme.ts'
import { showsServerValue } from '../form/resolver/digests.ts'
import { HELD, OFF } from '../form/resolver/page.ts'
import type { FieldError } from '../form/validation/errors.ts'
import { escapeText, escapeWords, markup, mergeAttrs } from '../markup/html.tsx'
import { htmlName } from './context.ts'
import { describedBy, type Variant } from './control.tsx'
import type { Renderer } from './renderer.ts'
import { repeatOf } from './repeat.ts'
import {
  idAt,
  isLive,
  isRefreshed,
  type Place,
  RefreshRequest,
  ValidateRequests,
  validationMarks,
  WhenRequest,
} from './requests.tsx'
import { NearUpdate } from './update.tsx'

export const errorsHtml = ({ say }: Renderer, errors: readonly FieldError[]): string =>
  errors
    .map(({ message }) => [say('errorPrefix'), message].map(escapeText))
    .map(([prefix, message]) => `<div><span data-hf-unseen>${prefix} </span>${message}</div>`)
    .join('')

export interface FrameProps {
  renderer: Renderer
  node: Node
  variant: Variant
  place: Place
  label: string
  /** A row's position, or for rows what one of them is called. */
  row: string
  hint: Child
  errors: Child
  control: Child
  /** Hidden inputs that travel with the field. */
  state: Child
  /** Leaves the label and hint to the author. */
  bare?: boolean | undefined
}

const Label = ({ renderer: { classes }, node, place, label, row }: FrameProps) => {
  const { stepNumber, labelAttrs } = node.options
  const text = [
    stepNumber !== undefined && [<span class={classes.stepNumber}>{stepNumber}</span>, ' '],
    label,
    !node.key && [' ', <span data-hf-n="">{row}</span>],
  ]
  const tick = node.kind.frame === 'tick'
  const attrs = (name: string | undefined) =>
    mergeAttrs(
      { class: name, 'data-hf-required': node.options.required ? '' : undefined },
      labelAttrs,
    )
  return node.kind.frame === 'fieldset' ? (
    <legend {...attrs(node.kind.choices || node.kind.join ? classes.label : classes.legend)}>
      {text}
    </legend>
  ) : (
    <label {...attrs(tick ? classes.choiceLabel : classes.label)} for={idAt(place, node)}>
      {text}
    </label>
  )
}

/**
 * Whether the frame holds hidden inputs such as `_prefill` and `_seen`. A computed value draws its
 * `_seen` inside its control, so that a fragment replaces the two together.
 */
export const hasState = (node: Node): boolean =>
  Boolean(node.options.prefill || node.kind.warn || node.kind.choices?.multiple) ||
  node.options.whenEmpty === 'hide' ||
  (showsServerValue(node) && !node.kind.computed)

export const Frame = (props: FrameProps) => {
  const { renderer, node, variant, place, bare } = props
  const { classes, settings, templates } = renderer
  const { kind, options } = node
  const { frame = 'field' } = kind
  const id = idAt(place, node)
  const Wrapper = frame === 'fieldset' && !bare ? 'fieldset' : 'div'
  const look =
    frame === 'tick'
      ? classes.tick
      : kind.part === 'fields' && !kind.join
        ? classes.group
        : classes.field
  const live = frame !== 'none' && isLive(node, settings)
  const marks = live ? validationMarks(props) : undefined
  // A row as a whole is seldom judged, and an empty line for each would be much of a long list.
  const hasErrorLine = live || variant.invalid || Boolean(node.key || options.hint) || !kind.parts
  const attrs = mergeAttrs(
    { class: frame === 'none' || bare ? undefined : look },
    options.wrapperAttrs,
    {
      id: `${id}-_field`,
      'data-hf-field': frame,
      'data-hf-span': options.span,
      'data-hf-secret': isSensitive(node) ? '' : undefined,
      'data-hf-empty': options.whenEmpty as string | undefined,
      'aria-describedby':
        Wrapper === 'fieldset' && hasErrorLine ? describedBy(id, node) : undefined,
      hidden: variant.empty && options.whenEmpty === 'hide' && !variant.invalid,
    },
    marks,
  )
  const state = hasState(node) && props.state
  if (frame === 'none')
    return (
      <div {...attrs}>
        {props.control}
        {state}
      </div>
    )

  const control = [props.control, node.item && !node.readOnly && repeatOf(node).addButton(props)]
  const error = hasErrorLine && (
    <div
      id={`${id}-_error`}
      class={classes.error}
      // An error that comes with the page is read in the summary.
      aria-live={node.repeated || variant.invalid ? undefined : 'polite'}
      data-hf-error=""
      data-hf-loading={
        isRefreshed(node) ? markup(escapeWords(renderer.say('listLoading'))) : undefined
      }
      data-hf-unseen={settings.errors === 'summary' ? '' : undefined}
    >
      {variant.invalid && props.errors}
    </div>
  )
  const hint = options.hint && (
    <div id={`${id}-_hint`} class={classes.hint}>
      {props.hint}
    </div>
  )
  const label = <Label {...props} />
  return (
    <Wrapper {...attrs}>
      {bare ? [control, error] : templates[frame]({ label, hint, control, error, kind: kind.name })}
      {state}
      {variant.followed && <NearUpdate {...props} />}
      {isRefreshed(node) && <RefreshRequest renderer={renderer} place={place} node={node} />}
      {node.item && repeatOf(node).batchRequest({ renderer, place, node })}
      {live && !marks && <ValidateRequests renderer={renderer} place={place} node={node} />}
    </Wrapper>
  )
}

/** Tells the server that a conditional field is not on the page, and what it held when it left. */
export const HiddenMarker = (props: {
  renderer: Renderer
  id: string
  name: string
  held?: string | undefined
  heldAttrs?: Attrs | undefined
}) => {
  const { renderer, id, held, heldAttrs } = props
  const name = htmlName(renderer, props.name)
  return (
    <>
      <input type="hidden" id={`${id}-_off`} name={`${name}.${OFF}`} value="" />
      {held !== undefined && (
        <input
          type="hidden"
          id={`${id}-${HELD}`}
          name={`${name}.${HELD}`}
          value={held}
          {...heldAttrs}
        />
      )}
    </>
  )
}

/** Stays on the page while its conditional field comes and goes. */
export const Conditional = ({
  renderer,
  node,
  place,
  label,
  holds,
  children,
}: Pick<FrameProps, 'renderer' | 'node' | 'place' | 'label'> & {
  holds: boolean
  children: Child
}) => (
  <div
    id={`${idAt(place, node)}-_when`}
    data-hf-when={holds ? 'held' : ''}
    data-hf-span={node.options.span}
  >
    <div id={`${idAt(place, node)}-_body`}>{children}</div>
    <span role="status" data-hf-unseen="" data-hf-says={renderer.say('revealed', { label })} />
    <WhenRequest renderer={renderer} place={place} node={node} holds={holds} />
  </div>
)
