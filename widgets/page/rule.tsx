import type { Child } from 'hono/jsx'
import { classes } from './classes.ts'

export interface RuleProps {
  /** What ends the line, usually a `Link` or a `Button`. */
  action?: Child
  class?: string
  /** What starts the line, such as a heading. */
  children?: Child
}

/**
 * A horizontal rule with an optional title and action.
 *
 * @example
 * <Rule action={<Link href="/orders">See all</Link>}><h2>Recent orders</h2></Rule>
 */
export const Rule = ({ action, class: className, children }: RuleProps) => (
  <div class={classes('hf-rule', className)}>
    {children}
    <hr />
    {action}
  </div>
)
