import type { Context } from 'hono'
import { languageOf } from '../../form/definition/settings.ts'
import { classes } from '../../markup/classes.ts'
import { navigationMessages } from './messages.ts'

interface ScrollPinsProps {
  c: Context
  /** The id that the up arrow leads to. By default the top of the page. */
  top?: string
  /** More places to jump to, by element id. */
  pins?: readonly { label: string; id: string }[]
  class?: string
}

const Arrow = ({ to, label, direction }: { to: string; label: string; direction: string }) => (
  <a href={`#${encodeURIComponent(to)}`} title={label} data-direction={direction}>
    <span data-hf-unseen="">{label}</span>
  </a>
)

/**
 * Links to the top and bottom that stay in view. Put it last in the element that it serves.
 *
 * @example
 * <main>{report}<ScrollPins c={c} pins={[{ label: 'Totals', id: 'totals' }]} /></main>
 */
export const ScrollPins = async ({ c, top = 'top', pins = [], ...props }: ScrollPinsProps) => {
  const { say } = await languageOf(c, navigationMessages)
  const bottom = `hf-bottom-of-${top}`
  return (
    <>
      <nav class={classes('hf-pins', props.class)} aria-label={say('scrollPins')}>
        <Arrow to={top} label={say('toTop')} direction="up" />
        {pins.map(({ label, id }) => (
          <a href={`#${encodeURIComponent(id)}`}>{label}</a>
        ))}
        <Arrow to={bottom} label={say('toBottom')} direction="down" />
      </nav>
      <div id={bottom} />
    </>
  )
}
