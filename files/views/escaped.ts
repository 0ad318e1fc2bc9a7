import { escapeText, markup } from '../../markup/html.tsx'

const PIECE_CHARACTERS = 50_000

/**
 * A text of any length as markup, also for an attribute. Escaping it at one go, as JSX would, takes
 * some 60 bytes for each special character.
 */
export const escaped = (text: string) => {
  let html = ''
  for (let at = 0; at < text.length; at += PIECE_CHARACTERS) {
    html += escapeText(text.slice(at, at + PIECE_CHARACTERS))
  }
  return markup(html)
}
