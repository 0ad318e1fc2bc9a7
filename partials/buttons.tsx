import type { Child } from 'hono/jsx'
import type { Button } from '../form/definition/form.ts'
import { mergeAttrs } from '../markup/html.tsx'
import type { Renderer } from './renderer.ts'

const submits = ({ type, href, validate }: Button) =>
  type !== 'reset' && href === undefined && validate !== false

const naming = (button?: Button) =>
  button?.value === undefined ? {} : { name: '_button', value: button.value }

/** Enter presses a form's first submit button, which must not be one that adds or removes. */
export const DefaultButton = ({ renderer }: { renderer: Renderer }) => (
  <button type="submit" hidden {...naming(renderer.form.options.buttons?.find(submits))} />
)

export const Buttons = (props: { renderer: Renderer; labels: Child[]; children?: Child }) => {
  const { classes, form } = props.renderer
  const buttons: readonly Button[] = form.options.buttons ?? [{ label: '' }]
  return (
    <div class={classes.buttons} data-hf-buttons="">
      {buttons.map((button, i) => {
        const look = button === buttons.find(submits) ? classes.primaryButton : classes.button
        const attrs = mergeAttrs({ class: look }, button.attrs)
        const label = props.labels[i]
        return button.href === undefined ? (
          <button
            type={button.type ?? 'submit'}
            formnovalidate={button.validate === false}
            {...naming(button)}
            {...attrs}
          >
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
