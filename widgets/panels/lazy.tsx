import type { Context } from 'hono'
import type { Text } from '../../form/definition/field.ts'
import { perRequest } from '../../form/definition/settings.ts'
import { bodyId } from '../live/view.ts'
import {
  defineWidget,
  type LiveWidget,
  type WidgetOptions,
  type WidgetView,
} from '../live/widget.tsx'
import { type Content, Loaded, Placeholder } from './deferred.tsx'
import { panelMessages } from './messages.ts'

interface LazyOptions extends WidgetOptions {
  /** Names the content in the link that stands in for it: "Show {label}". */
  label: Text
  content: Content
}

/**
 * Defines content that loads when it scrolls into view. With scripts off it is a link.
 *
 * @example
 * const reviews = defineLazy('reviews', { label: 'reviews', content: (c) => <Reviews c={c} /> })
 */
export const defineLazy = (id: string, { label, content, ...options }: LazyOptions): LiveWidget => {
  const load = async (view: WidgetView, c: Context) => (
    <Loaded id={view.id('content')}>{await perRequest(content, c)}</Loaded>
  )
  return defineWidget(id, {
    ...options,
    messages: panelMessages,
    draw: async (view, c) =>
      view.get() === 'shown' ? (
        load(view, c)
      ) : (
        <Placeholder
          view={view}
          id={view.id('content')}
          label={await view.speak(label)}
          shown={{ '': 'shown' }}
          part="content"
          into={bodyId(id)}
        />
      ),
    // Scrolling past something is no state worth sharing.
    fragment: async (_part, view, c) => ({ content: await load(view, c), address: false }),
  })
}
