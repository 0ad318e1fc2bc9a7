import type { Child } from 'hono/jsx'
import { classes } from '../../markup/classes.ts'
import { Link } from '../navigation/link.tsx'

export type ListItem =
  string | number | { label: Child; href?: string | null; children?: readonly ListItem[] }

interface ListProps {
  items: readonly ListItem[]
  ordered?: boolean
  /** The first number of an ordered list. */
  start?: number
  class?: string
}

/**
 * A bulleted or numbered list from data, whose items may be links and have lists of their own.
 *
 * @example
 * <List ordered items={['Pack', { label: 'Ship', href: '/shipping', children: ['Air', 'Sea'] }]} />
 */
export const List = ({ items, ordered, start, class: className }: ListProps) => {
  if (items.length === 0) return null
  const Tag = ordered ? 'ol' : 'ul'
  return (
    <Tag class={classes('hf-list', className)} start={ordered ? start : undefined}>
      {items.map((item) =>
        typeof item === 'object' ? (
          <li>
            <Link href={item.href}>{item.label}</Link>
            <List items={item.children ?? []} ordered={ordered} />
          </li>
        ) : (
          <li>{item}</li>
        ),
      )}
    </Tag>
  )
}
