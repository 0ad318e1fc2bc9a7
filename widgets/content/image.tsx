import type { Child } from 'hono/jsx'
import type { Attrs } from '../../form/definition/theme.ts'
import { classes } from '../../markup/classes.ts'
import { Tooltip } from './tooltip.tsx'

interface ImageProps {
  src: string
  /** What the image shows, or `''` for a decoration. */
  alt: string
  width?: number
  height?: number
  tooltip?: string
  caption?: Child
  class?: string
  attrs?: Attrs
}

/**
 * An image that loads when it is near, with an optional tooltip and caption.
 *
 * @example
 * <Image src="/map.png" alt="Map of the harbour" tooltip="Surveyed in 2024" />
 */
export const Image = ({ tooltip, caption, class: className, attrs, alt, ...rest }: ImageProps) => {
  // An image with a tooltip is a button, which needs a name.
  const name = alt || tooltip || ''
  const img = (
    <img loading="lazy" {...attrs} {...rest} alt={name} class={classes('hf-image', className)} />
  )
  const image = tooltip ? <Tooltip text={tooltip}>{img}</Tooltip> : img
  if (!caption) return image
  return (
    <figure class="hf-figure">
      {image}
      <figcaption>{caption}</figcaption>
    </figure>
  )
}
