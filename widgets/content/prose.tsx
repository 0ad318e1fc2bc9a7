import type { Child } from 'hono/jsx'
import { classes } from '../../markup/classes.ts'

interface ProseProps {
  /** The most columns to balance the text over. Narrow screens get fewer. */
  columns?: 2 | 3 | 4
  /** Enlarges the first letter. */
  dropCap?: boolean
  class?: string
  /** Markup, or plain text whose blank lines part paragraphs. */
  children: Child
}

const paragraphs = (text: string) =>
  text
    .split(/\n\s*\n/)
    .filter((paragraph) => paragraph.trim())
    .map((paragraph) => <p>{paragraph.trim()}</p>)

/**
 * A label or running text, optionally with a drop cap and in balanced columns.
 *
 * @example
 * <Prose columns={2} dropCap>{article.text}</Prose>
 */
export const Prose = ({ columns, dropCap, class: className, children }: ProseProps) => (
  <div class={classes('hf-prose', dropCap && 'hf-drop-cap', className)} data-columns={columns}>
    {typeof children === 'string' ? paragraphs(children) : children}
  </div>
)
