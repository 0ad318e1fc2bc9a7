import { classes } from '../../markup/classes.ts'
import { Link } from './link.tsx'

interface TagCloudProps {
  tags: readonly { label: string; count: number; href?: string | null }[]
  /** Shows each count, which otherwise only screen readers get. */
  counts?: boolean
  class?: string
}

const SIZES = 5

// Logarithmic, or one very common tag would leave all the others equally small.
const weigh = (count: number) => (Number.isFinite(count) && count > 0 ? Math.log1p(count) : 0)

/**
 * Tags in the order given, sized by their counts.
 *
 * @example
 * <TagCloud tags={[{ label: 'tea', count: 40, href: '/tags/tea' }, { label: 'jam', count: 3 }]} />
 */
export const TagCloud = ({ tags, counts, class: className }: TagCloudProps) => {
  if (tags.length === 0) return null
  const least = tags.reduce((min, tag) => Math.min(min, weigh(tag.count)), Infinity)
  const range = tags.reduce((max, tag) => Math.max(max, weigh(tag.count)), 0) - least
  const size = (count: number) =>
    1 + Math.round((range ? (weigh(count) - least) / range : 0.25) * (SIZES - 1))
  return (
    <ul class={classes('hf-tags', className)}>
      {tags.map(({ label, count, href }) => (
        <li data-size={size(count)}>
          <Link href={href}>
            {label}
            <small data-hf-unseen={counts ? undefined : ''}> ({count})</small>
          </Link>
        </li>
      ))}
    </ul>
  )
}
