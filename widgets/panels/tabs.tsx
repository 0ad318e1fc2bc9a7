import type { Child } from 'hono/jsx'
import type { Text } from '../../form/definition/field.ts'
import { type PerRequest, perRequest } from '../../form/definition/settings.ts'
import {
  defineWidget,
  type LiveWidget,
  type WidgetDefinition,
  type WidgetOptions,
} from '../live/widget.tsx'
import type { Content } from './deferred.tsx'

interface TabsOptions extends WidgetOptions, Pick<WidgetDefinition, 'history'> {
  /** Names the row of tabs for screen readers. */
  label: Text
  /** By the key that stands for each in the URL. The first shows until another is chosen. */
  tabs: PerRequest<Readonly<Record<string, { label: Text<Child>; content: Content }>>>
}

/**
 * Defines tabs that load only the content shown. They are links and are announced as links,
 * since the `tab` role would promise arrow keys.
 *
 * @example
 * const tabs = defineTabs('tab', {
 *   label: 'Account',
 *   tabs: {
 *     profile: { label: 'Profile', content: (c) => <Profile c={c} /> },
 *     orders: { label: 'Orders', content: (c) => <Orders c={c} /> },
 *   },
 * })
 */
export const defineTabs = (id: string, { label, tabs, ...options }: TabsOptions): LiveWidget =>
  defineWidget(id, {
    ...options,
    draw: async (view, c) => {
      const entries = Object.entries(await perRequest(tabs, c))
      const chosen = entries.find(([key]) => key === view.get()) ?? entries[0]
      if (!chosen) return null
      const [current, { content }] = chosen
      const links = entries.map(async ([key, tab]) => (
        <a
          id={view.id('tab', key)}
          aria-current={key === current ? 'true' : undefined}
          {...view.link({ '': key }, { anchor: view.id('tab', key) })}
        >
          {await view.speak(tab.label)}
        </a>
      ))
      return (
        <>
          <nav class="hf-tabs" aria-label={await view.speak(label)}>
            {await Promise.all(links)}
          </nav>
          <section class="hf-tab-panel hf-content" aria-labelledby={view.id('tab', current)}>
            {await perRequest(content, c)}
          </section>
        </>
      )
    },
  })
