import type { Context } from 'hono'
import type { Text } from '../../form/definition/field.ts'
import { type PerRequest, perRequest } from '../../form/definition/settings.ts'
import { own } from '../../utils/collections.ts'
import {
  defineWidget,
  type LiveWidget,
  type WidgetOptions,
  type WidgetView,
} from '../live/widget.tsx'
import { type Content, Loaded, Placeholder } from './deferred.tsx'
import { panelMessages } from './messages.ts'

interface Panel {
  label: Text
  /** A function is called when the panel opens. Plain markup is in the page from the start. */
  content: Content
  /** Open until the URL says otherwise. */
  open?: boolean
}

type Panels = Readonly<Record<string, Panel>>

interface AccordionOptions extends WidgetOptions {
  /** By the key that stands for each in the URL. */
  panels: PerRequest<Panels>
  /** Lets several panels be open at once. */
  multiple?: boolean
}

const PANEL = 'panel:'
const TOGGLED = 'toggled'

/**
 * The browser opens and closes a panel by itself. This request only tells the server which are
 * open now, for the address bar: its selector picks the inputs of the open ones.
 */
const reportOpenPanels = (view: WidgetView) =>
  view.load(
    { '': null },
    {
      part: TOGGLED,
      // A click comes just before the panel opens.
      trigger: 'click delay:10ms',
      target: `#${view.id('none')}`,
      include: `#${view.id('none')}, #${view.id()} details[open] > input[name=${view.name()}]`,
    },
  )

const load = async (key: string, panel: Panel, view: WidgetView, c: Context) => (
  <Loaded id={view.id('content', key)}>{await perRequest(panel.content, c)}</Loaded>
)

/**
 * Defines `<details>` panels whose content loads when they open.
 *
 * @example
 * const help = defineAccordion('help', {
 *   panels: {
 *     delivery: { label: 'Delivery', content: <p>Two working days.</p>, open: true },
 *     stock: { label: 'Stock', content: (c) => <Stock c={c} /> },
 *   },
 * })
 */
export const defineAccordion = (id: string, definition: AccordionOptions): LiveWidget => {
  const { panels, multiple, ...options } = definition

  const openKeys = (all: Panels, view: WidgetView) => {
    const asked = view.getAll()
    return Object.keys(all)
      .filter((key) => (asked.length > 0 ? asked.includes(key) : all[key]?.open))
      .slice(0, multiple ? undefined : 1)
  }

  return defineWidget(id, {
    ...options,
    messages: panelMessages,
    draw: async (view, c) => {
      const all = await perRequest(panels, c)
      const open = openKeys(all, view)
      const drawn = Object.entries(all).map(async ([key, panel]) => {
        const label = await view.speak(panel.label)
        return (
          <details name={multiple ? undefined : view.id()} open={open.includes(key)}>
            <summary {...reportOpenPanels(view)}>{label}</summary>
            <input type="hidden" name={view.name()} value={key} />
            <div id={view.id('panel', key)} class="hf-panel">
              {open.includes(key) || typeof panel.content !== 'function' ? (
                await load(key, panel, view, c)
              ) : (
                <Placeholder
                  view={view}
                  id={view.id('content', key)}
                  label={label}
                  shown={{ '': multiple ? [...open, key] : key }}
                  part={PANEL + key}
                  into={view.id('panel', key)}
                />
              )}
            </div>
          </details>
        )
      })
      return (
        <div class="hf-accordion">
          {/* Always sent, so that "all closed" differs from "nothing said". */}
          <input type="hidden" id={view.id('none')} name={view.name()} value="" />
          {await Promise.all(drawn)}
        </div>
      )
    },
    fragment: async (part, view, c) => {
      const all = await perRequest(panels, c)
      if (part === TOGGLED) {
        const open = openKeys(all, view)
        const closed = Object.values(all).some((panel) => panel.open) ? '' : null
        return { swap: 'none', address: { '': open.length > 0 ? open : closed } }
      }
      const key = part.slice(PANEL.length)
      const panel = own(all, key)
      return panel && { content: await load(key, panel, view, c), address: false }
    },
  })
}
