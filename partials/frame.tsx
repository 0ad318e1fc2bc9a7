// The markup around a control: wrapper, label, hint, error and requests, all tied by ids.
import type { Child } from 'hono/jsx'
import type { FieldError } from '../form/errors.ts'
import type { Node } from '../form/plan.ts'
import { escapeText, mergeAttrs } from '../widgets/markup.tsx'
import { describedBy, type Variant } from './control.tsx'
import { AddButton } from './row.tsx'
import { htmlName, type Style } from './sheet.ts'
import {
  idAt,
  isLive,
  isRefreshed,
  type Place,
  RefreshRequest,
  ValidateRequests,
  WhenRequest,
} from './wiring.tsx'

export const errorsHtml = ({ say }: Style, errors: readonly FieldError[]): string =>
  errors
    .map(({ message }) => [say('errorPrefix'), message].map(escapeText))
    .map(([prefix, message]) => `<div><span data-hf-unseen>${prefix} </span>${message}</div>`)
    .join('')

export interface FrameProps {
  style: Style
  node: Node
  variant: Variant
  place: Place
  label: string
  /** A row's position, or for rows what one of them is called. */
  row: string
  hint: Child
  errors: Child
  control: Child
  /** Leaves the label and hint to the author. */
  bare?: boolean | undefined
}

const Label = ({ style: { classes }, node, place, label, row }: FrameProps) => {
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
    <legend {...attrs(node.kind.offer || node.kind.join ? classes.label : classes.legend)}>
      {text}
    </legend>
  ) : (
    <label {...attrs(tick ? classes.choiceLabel : classes.label)} for={idAt(place, node)}>
      {text}
    </label>
  )
}

export const Frame = (props: FrameProps) => {
  const { style, node, variant, place, bare } = props
  const { classes, settings, templates } = style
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
  const attrs = mergeAttrs(
    { class: frame === 'none' || bare ? undefined : look },
    options.wrapperAttrs,
    {
      id: `${id}-_field`,
      'data-hf-field': frame,
      'data-hf-empty': options.whenEmpty as string | undefined,
      'aria-describedby': Wrapper === 'fieldset' ? describedBy(id, node) : undefined,
      hidden: variant.empty && options.whenEmpty === 'hide' && !variant.invalid,
    },
  )
  if (frame === 'none') return <div {...attrs}>{props.control}</div>

  const control = [props.control, node.item && !node.locked && <AddButton {...props} />]
  const error = (
    <div
      id={`${id}-_error`}
      class={classes.error}
      aria-live="polite"
      data-hf-error=""
      data-hf-unseen={settings.errors === 'summary' ? '' : undefined}
    >
      {props.errors}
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
      {isRefreshed(node) && <RefreshRequest style={style} place={place} node={node} />}
      {isLive(node, settings) && <ValidateRequests style={style} place={place} node={node} />}
    </Wrapper>
  )
}

/** Tells the server that a conditional field is not on the page. */
export const Absence = ({ style, id, name }: { style: Style; id: string; name: string }) => (
  <input type="hidden" id={`${id}-_off`} name={`${htmlName(style, name)}._off`} value="" />
)

/** Stays on the page while its conditional field comes and goes. */
export const Gate = ({
  style,
  node,
  place,
  label,
  children,
}: Pick<FrameProps, 'style' | 'node' | 'place' | 'label'> & { children: Child }) => (
  <div id={`${idAt(place, node)}-_when`} data-hf-when="">
    <div id={`${idAt(place, node)}-_body`}>{children}</div>
    <span role="status" data-hf-unseen="" data-hf-says={style.say('revealed', { label })} />
    <WhenRequest style={style} place={place} node={node} />
  </div>
)
