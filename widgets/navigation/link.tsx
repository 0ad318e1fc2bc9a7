import type { Child } from 'hono/jsx'
import type { Attrs } from '../../form/definition/theme.ts'
import { classes } from '../../markup/classes.ts'
import { safeUrl } from '../../markup/url.ts'

interface LinkProps {
  /** Without one, or with one that could run a script, the children are plain text. */
  href?: string | null
  newWindow?: boolean
  class?: string
  attrs?: Attrs
  children?: Child
}

/**
 * A link whose URL may come from data: only http(s), mailto, tel and relative URLs are followed.
 *
 * @example
 * <Link href={profile.website} newWindow>Website</Link>
 */
export const Link = ({ href, newWindow, class: className, attrs, children }: LinkProps) => {
  const url = href ? safeUrl(href) : undefined
  if (!url) return <span class={className}>{children}</span>
  return (
    <a
      {...(newWindow && { target: '_blank', rel: 'noopener' })}
      {...attrs}
      href={url}
      class={classes('hf-link', className)}
    >
      {children}
    </a>
  )
}
