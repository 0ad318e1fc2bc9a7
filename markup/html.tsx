import { raw } from 'hono/html'
import type { Child } from 'hono/jsx'
import type { Attrs } from '../form/definition/theme.ts'

const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
}

const SPECIAL = /[&<>"']/
const EACH_SPECIAL = new RegExp(SPECIAL, 'g')
const entityFor = (char: string) => ENTITIES[char] as string

export const escapeText = (text: string): string =>
  text && SPECIAL.test(text) ? text.replace(EACH_SPECIAL, entityFor) : text

/** One character beyond Latin-1 doubles the memory of a whole page, and ours have only this one. */
export const escapeWords = (text: string): string => escapeText(text).replace('…', '&hellip;')

/**
 * Engines keep a concatenated string as a tree of pieces until something reads it. Reading each
 * part of a long page as it is made spares the collector a tree that grows with the page.
 */
export const flatten = (html: string): string => html.trimEnd()

/** Marks a string from `toHtml`, `escapeText` or a stencil as markup. */
export const markup = (html: string) => raw(html)

/** Any child as an element, which a component can return and which can render itself. */
export const element = (child: Child) => <>{child}</>

/** Later attributes win, except that classes add up. */
export const mergeAttrs = (...layers: (Attrs | undefined)[]): Attrs => {
  const merged: Record<string, Attrs[string]> = {}
  for (const layer of layers) {
    for (const [name, value] of Object.entries(layer ?? {})) {
      if (value === undefined) continue
      // Hono writes `readOnly="false"`, which browsers take as true. ARIA does want the word.
      const word = /^(aria-|spellcheck|draggable)/.test(name)
      const key = name.toLowerCase()
      if (key === 'class' && merged.class) merged.class += ` ${value}`
      else merged[key] = value === false && !word ? undefined : value
    }
  }
  return merged
}

/** The value of an attribute such as `aria-describedby`, from those of `ids` that there are. */
export const idList = (...ids: (Attrs[string] | null)[]): string => ids.filter(Boolean).join(' ')

export const hiddenInputs = (
  pairs: readonly (readonly [name: string, value: string])[],
  attrs?: Attrs,
): Child =>
  pairs.map(([name, value]) => <input type="hidden" name={name} value={value} {...attrs} />)
