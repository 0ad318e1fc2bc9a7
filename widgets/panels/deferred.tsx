// Content that is fetched once it can be seen: shared by lazy content and accordion panels.
import type { Child } from 'hono/jsx'
import type { PerRequest } from '../../form/definition/settings.ts'
import type { StateChanges, WidgetView } from '../live/widget.tsx'

/** Markup, or a function that is called only when the markup is to be shown. */
export type Content = PerRequest<Child>

interface PlaceholderProps {
  view: WidgetView
  /** The id that `Loaded` will have, so that the focus passes from the link to the content. */
  id: string
  label: string
  /** The state in which the page itself holds the content. */
  shown: StateChanges
  part: string
  /** The id of the element that the content fills. */
  into: string
}

/** A link that htmx follows on sight. After a failure it is still there, to try again. */
export const Placeholder = ({ view, id, label, shown, part, into }: PlaceholderProps) => (
  <a
    id={id}
    class="hf-placeholder"
    {...view.link(shown, {
      part,
      anchor: id,
      target: `#${into}`,
      trigger: 'intersect once, click',
    })}
  >
    {view.say('showContent', { label })}
  </a>
)

export const Loaded = ({ id, children }: { id: string; children: Child }) => (
  <div id={id} class="hf-content" tabindex={-1}>
    {children}
  </div>
)
