import type { Context } from 'hono'
import { getCookie, setCookie } from 'hono/cookie'
import type { Text } from '../../form/definition/field.ts'
import { type PerRequest, perRequest } from '../../form/definition/settings.ts'
import { FALLBACK } from '../../markup/fallback.ts'
import { safeUrl } from '../../markup/url.ts'
import { controlMessages, Menu, StateForm, Submit, without } from '../live/controls.tsx'
import { PART_PARAM, WIDGET_PARAM } from '../live/view.ts'
import {
  defineWidget,
  type LiveWidget,
  type WidgetOptions,
  type WidgetView,
} from '../live/widget.tsx'
import { chainedMenuMessages } from './messages.ts'

export interface ChainedMenuItem {
  label: string
  /** What stands for it in the URL and the cookie. By default the label. */
  value?: string | number
  /** Where Go leads, unless something chosen further down has its own. */
  href?: string
  /** Chosen when its list is first shown. */
  default?: boolean
  /** The next menu's items. A function is called only once this item is chosen. */
  children?: PerRequest<readonly ChainedMenuItem[]>
}

export interface ChainedMenuOptions extends WidgetOptions {
  /** A label for each menu, from the first to the deepest. */
  levels: readonly Text[]
  items: PerRequest<readonly ChainedMenuItem[]>
  /** What becomes of a menu with nothing to offer, `disable` by default. */
  whenEmpty?: 'disable' | 'hide' | 'enable'
  /** Go opens a new window, and says so. */
  newWindow?: boolean
  /** A cookie that keeps the selection for the browser session. Pages may share one. */
  remember?: string
}

const itemKey = (item: ChainedMenuItem) => `${item.value ?? item.label}`

interface Level {
  items: readonly ChainedMenuItem[]
  chosen: ChainedMenuItem | undefined
}

const chosenOf = (levels: readonly Level[]) => levels.flatMap(({ chosen }) => chosen ?? [])

/** The request only picks among the definition's items, so it can never supply a URL. */
const destination = (levels: readonly Level[]) =>
  chosenOf(levels).findLast(({ href }) => href !== undefined && safeUrl(href))?.href

/**
 * Defines chained menus whose Go button leads to the deepest chosen item's URL.
 *
 * @example
 * const jump = defineChainedMenu('jump', {
 *   levels: ['Section', 'Page'],
 *   items: [{ label: 'Guides', href: '/guides', children: [{ label: 'Forms', href: '/guides/forms' }] }],
 * })
 */
export const defineChainedMenu = (id: string, options: ChainedMenuOptions): LiveWidget => {
  const { remember, newWindow } = options
  if (remember !== undefined && !/^[\w.-]+$/.test(remember)) {
    throw new Error(
      `Widget "${id}": "${remember}" is not a cookie name. Use letters, digits, "-" and "_"`,
    )
  }

  const keys = options.levels.map((_, depth) => `${depth + 1}`)

  const follow = async (view: WidgetView, c: Context): Promise<Level[]> => {
    const sent = keys.map((key) => view.get(key))
    const isSent = sent[0] !== undefined
    const recalled = remember && !isSent ? getCookie(c, remember) : undefined
    const path = recalled?.split('\n') ?? sent
    const levels: Level[] = []
    let next: ChainedMenuItem['children'] = options.items
    for (const [depth] of options.levels.entries()) {
      const items: readonly ChainedMenuItem[] = (await perRequest(next, c)) ?? []
      const chosen =
        items.find((item) => itemKey(item) === path[depth]) ?? items.find((item) => item.default)
      levels.push({ items, chosen })
      next = chosen?.children
    }
    if (remember) c.header('Vary', 'Cookie', { append: true })
    if (remember && isSent) {
      const secure = c.req.url.startsWith('https:') || /^__(Host|Secure)-/.test(remember)
      const value = chosenOf(levels).map(itemKey).join('\n')
      setCookie(c, remember, value, { path: '/', httpOnly: true, sameSite: 'Lax', secure })
    }
    return levels
  }

  const draw = async (view: WidgetView, c: Context) => {
    const levels = await follow(view, c)
    const sends = [...keys, 'stuck']
    const change = view.load(without(sends), {
      trigger: 'change',
      include: `#${view.id('form')} select`,
    })
    const menus = levels.map(async ({ items, chosen }, depth) =>
      items.length === 0 && options.whenEmpty === 'hide' ? null : (
        <Menu
          id={view.id('level', depth)}
          name={view.name(keys[depth])}
          label={await view.speak(options.levels[depth] as Text)}
          options={items.map((item) => ({ value: itemKey(item), label: item.label }))}
          chosen={chosen && itemKey(chosen)}
          prompt={items.some((item) => item.default) ? undefined : view.say('prompt')}
          attrs={{ ...change, disabled: items.length === 0 && options.whenEmpty !== 'enable' }}
        />
      ),
    )
    const go = {
      id: view.id('go'),
      name: WIDGET_PARAM,
      value: id,
      formtarget: newWindow ? '_blank' : undefined,
      // The browser would carry the action's #fragment over to the destination.
      formaction: view.path,
    }
    return (
      <>
        <StateForm view={view} sends={sends} attrs={{ id: view.id('form') }}>
          {await Promise.all(menus)}
          <Submit attrs={FALLBACK}>{view.say('update')}</Submit>
          {/* A part counts only beside the widget's name, which Go sends and Update does not. */}
          <input type="hidden" name={PART_PARAM} value="go" />
          <Submit attrs={go}>{view.say(newWindow ? 'menuGoNewWindow' : 'menuGo')}</Submit>
        </StateForm>
        {view.get('stuck') && !destination(levels) && (
          <p class="hf-aside" role="alert">
            {view.say('menuNoPage')}
          </p>
        )}
      </>
    )
  }

  return defineWidget(id, {
    class: options.class,
    action: options.action,
    messages: { ...controlMessages, ...chainedMenuMessages },
    draw,
    async fragment(part, view, c) {
      if (part !== 'go') return undefined
      // Hono would send Latin-1 letters as they are, and servers expect UTF-8.
      const href = destination(await follow(view, c))?.replace(/[^ -~]+/g, encodeURI)
      c.header('Cache-Control', 'private, no-store')
      return c.redirect(href ?? `${view.href({ stuck: 1 })}#${view.id()}`, 303)
    },
  })
}
