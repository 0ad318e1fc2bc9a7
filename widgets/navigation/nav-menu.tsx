import type { Child } from 'hono/jsx'
import { classes } from '../../markup/classes.ts'
import { popoverId } from '../content/popover.ts'
import { Link } from './link.tsx'

interface NavLink {
  label: Child
  href: string
  newWindow?: boolean
}

interface NavGroup {
  label: Child
  children: readonly NavMenuItem[]
  /** Whether a group in a column starts open. By default, if it holds the current page. */
  open?: boolean
}

export type NavMenuItem = NavLink | NavGroup

interface NavMenuProps {
  /** Names the menu for screen readers. */
  label: string
  items: readonly NavMenuItem[]
  /** The `href` of the page being shown, usually `c.req.path`. */
  current?: string
  /** A column with groups that fold (the default), or a bar with groups that drop down. */
  layout?: 'column' | 'bar'
  class?: string
}

const isGroup = (item: NavMenuItem): item is NavGroup =>
  'children' in item && item.children !== undefined

const holds = (item: NavMenuItem, href: string | undefined): boolean =>
  isGroup(item) ? item.children.some((child) => holds(child, href)) : item.href === href

const Fold = ({ group, current }: { group: NavGroup; current?: string }) => (
  <details open={group.open ?? holds(group, current)}>
    <summary class="hf-nav-item">{group.label}</summary>
    <Items items={group.children} current={current} />
  </details>
)

// A popover, unlike <details>, closes on Escape and on a click elsewhere.
const DropDown = ({ group, current }: { group: NavGroup; current?: string }) => {
  const id = popoverId()
  return (
    <>
      <button
        type="button"
        class="hf-nav-item"
        popovertarget={id}
        aria-current={holds(group, current) ? 'true' : undefined}
      >
        {group.label}
      </button>
      <div id={id} popover="auto">
        <Items items={group.children} current={current} />
      </div>
    </>
  )
}

const Items = ({ items, current, layout }: Pick<NavMenuProps, 'items' | 'current' | 'layout'>) => {
  const Group = layout === 'bar' ? DropDown : Fold
  return (
    <ul>
      {items.map((item) => (
        <li>
          {isGroup(item) ? (
            <Group group={item} current={current} />
          ) : (
            <Link
              href={item.href}
              newWindow={item.newWindow}
              class="hf-nav-item"
              attrs={{ 'aria-current': item.href === current ? 'page' : undefined }}
            >
              {item.label}
            </Link>
          )}
        </li>
      ))}
    </ul>
  )
}

/**
 * Site navigation that marks the current page.
 *
 * @example
 * <NavMenu label="Main" current={c.req.path} items={[
 *   { label: 'Home', href: '/' },
 *   { label: 'Shop', children: [{ label: 'Tea', href: '/tea' }] },
 * ]} />
 */
export const NavMenu = ({ label, layout = 'column', class: className, ...rest }: NavMenuProps) => (
  <nav class={classes('hf-nav', className)} aria-label={label} data-layout={layout}>
    <Items {...rest} layout={layout} />
  </nav>
)
