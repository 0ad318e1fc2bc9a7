import { tidy } from '../../utils/tidy.ts'

const HEX = /^#?([\da-f]{3}|[\da-f]{6})$/
const RGB = /^rgb\( ?(\d{1,3})(?: ?, ?| )(\d{1,3})(?: ?, ?| )(\d{1,3}) ?\)$/

/** `#1A2B3C`, `1a2b3c`, `#abc` or `rgb(26, 43, 60)` as a lower-case `#rrggbb`. */
export const hexOf = (text: string): string | undefined => {
  const typed = tidy(text)
  const hex = HEX.exec(typed)?.[1]
  if (hex) return `#${hex.length === 3 ? hex.replace(/./g, '$&$&') : hex}`
  const channels = RGB.exec(typed)?.slice(1).map(Number)
  if (!channels || channels.some((channel) => channel > 255)) return undefined
  return `#${channels.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`
}
