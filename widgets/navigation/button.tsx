import type { Child } from 'hono/jsx'
import type { Attrs } from '../../form/definition/theme.ts'
import { classes } from '../../markup/classes.ts'
import { safeUrl } from '../../markup/url.ts'
import { OwnForm } from '../../partials/own-form.tsx'
import { Link } from './link.tsx'

const TONES = { primary: 'hf-primary-button', danger: 'hf-button hf-danger-button' }

interface Common {
  tone?: keyof typeof TONES
  disabled?: boolean
  class?: string
  attrs?: Attrs
  children?: Child
}

type ButtonProps = Common &
  (
    | { href: string; newWindow?: boolean; post?: never; values?: never }
    | {
        /** The URL that the button posts to, in a form of its own. */
        post?: string
        values?: Readonly<Record<string, string | number>>
        href?: never
        newWindow?: never
      }
  )

/**
 * A button that follows `href`, or posts `values` to `post`. With neither it is a plain button.
 *
 * @example
 * <Button href="/orders/new" tone="primary">New order</Button>
 * <Button post="/orders/cancel" values={{ id: 7 }} tone="danger">Cancel order</Button>
 */
export const Button = (props: ButtonProps) => {
  const { href, post, tone, attrs, children } = props
  const className = classes(tone ? TONES[tone] : 'hf-button', props.class)
  const url = href ?? post
  const disabled = props.disabled || (url !== undefined && safeUrl(url) === undefined)
  if (disabled || url === undefined) {
    return (
      <button type="button" {...attrs} class={className} disabled={disabled}>
        {children}
      </button>
    )
  }
  if (href !== undefined) {
    return (
      <Link href={href} newWindow={props.newWindow} class={className} attrs={attrs}>
        {children}
      </Link>
    )
  }
  return (
    <OwnForm attrs={{ method: 'post', action: url || undefined, class: 'hf-button-form' }}>
      {Object.entries(props.values ?? {}).map(([name, value]) => (
        <input type="hidden" name={name} value={value} />
      ))}
      <button type="submit" {...attrs} class={className}>
        {children}
      </button>
    </OwnForm>
  )
}
