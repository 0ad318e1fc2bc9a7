import type { Child } from 'hono/jsx'
import { classes } from '../../markup/classes.ts'

interface NoteProps {
  title?: Child
  /** Only a colour, so say what matters in the title too. */
  tone?: 'info' | 'success' | 'warning' | 'danger'
  class?: string
  children: Child
}

/**
 * A remark set apart from the text around it.
 *
 * @example
 * <Note title="Before you start" tone="warning">Have your order number ready.</Note>
 */
export const Note = ({ title, tone = 'info', class: className, children }: NoteProps) => (
  <div role="note" class={classes('hf-note', className)} data-tone={tone}>
    {title ? <strong class="hf-note-title">{title}</strong> : null}
    {children}
  </div>
)
