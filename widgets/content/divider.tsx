import type { Child } from 'hono/jsx'
import { classes } from '../../markup/classes.ts'

interface DividerProps {
  /** What ends the line, usually a `Link` or a `Button`. */
  end?: Child
  class?: string
  /** What starts the line, such as a heading. */
  children?: Child
}

/**
 * A horizontal line, with an optional title at its start and an action at its end.
 *
 * @example
 * <Divider end={<Link href="/orders">See all</Link>}><h2>Recent orders</h2></Divider>
 */
export const Divider = ({ end, class: className, children }: DividerProps) => (
  <div class={classes('hf-divider', className)}>
    {children}
    <hr />
    {end}
  </div>
)
