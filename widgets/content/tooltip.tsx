import type { Child } from 'hono/jsx'
import { classes } from '../../markup/classes.ts'
import { popoverId } from './popover.ts'

interface TooltipProps {
  text: string
  /** Random by default. Set it where the same page must give the same bytes, as for an ETag. */
  id?: string
  class?: string
  /** What is explained: text or an image, not a link or a control. */
  children: Child
}

/**
 * Explains its children on hover, tap or from the keyboard. Escape dismisses it.
 *
 * @example
 * <Tooltip text="Value added tax">VAT</Tooltip>
 */
export const Tooltip = ({ text, id = popoverId(), class: className, children }: TooltipProps) => (
  <span class={classes('hf-tooltip', className)}>
    <button
      type="button"
      interestfor={id}
      popovertarget={id}
      popovertargetaction="show"
      aria-describedby={id}
    >
      {children}
    </button>
    <span id={id} popover="auto" role="tooltip">
      {text}
    </span>
  </span>
)
