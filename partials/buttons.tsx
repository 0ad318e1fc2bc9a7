import type { Child } from 'hono/jsx'
import type { Button } from '../form/define.ts'
import { family, type Node } from '../form/plan.ts'
import { UPDATE } from '../widgets/fallback.ts'
import { mergeAttrs } from '../widgets/markup.tsx'
import type { Style } from './sheet.ts'
import { isConditional, isRefreshed } from './wiring.tsx'

const submits = ({ type, href }: Button) => type !== 'reset' && href === undefined

const naming = (button?: Button) =>
  button?.value === undefined ? {} : { name: '_button', value: button.value }

/** Enter presses a form's first submit button, which must not be one that adds or removes. */
export const DefaultButton = ({ style }: { style: Style }) => (
  <button type="submit" hidden {...naming(style.form.options.buttons?.find(submits))} />
)

/** With scripts off, this is how a changed parent reaches its children. */
export const UpdateButton = ({ style, nodes }: { style: Style; nodes: Node[] }) =>
  nodes.flatMap(family).some((node) => isRefreshed(node) || isConditional(node)) ? (
    <button type="submit" class={style.classes.button} {...UPDATE}>
      {style.say('update')}
    </button>
  ) : null

export const Buttons = (props: { style: Style; labels: Child[]; children?: Child }) => {
  const { classes, form, say } = props.style
  const buttons: readonly Button[] = form.options.buttons ?? [{ label: '' }]
  return (
    <div class={classes.buttons} data-hf-buttons="">
      {buttons.map((button, i) => {
        const look = button === buttons.find(submits) ? classes.primaryButton : classes.button
        const attrs = mergeAttrs({ class: look }, button.attrs)
        const label = props.labels[i] ?? say('submit')
        return button.href === undefined ? (
          <button type={button.type ?? 'submit'} {...naming(button)} {...attrs}>
            {label}
          </button>
        ) : (
          <a href={button.href} {...attrs}>
            {label}
          </a>
        )
      })}
      {props.children}
    </div>
  )
}
