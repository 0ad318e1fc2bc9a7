// Where JSX becomes strings, so that what a definition fixes is rendered only once.
import { raw } from 'hono/html'
import type { Child } from 'hono/jsx'
import type { Attrs } from '../form/look.ts'

const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
}

export const escapeText = (text: string): string =>
  /[&<>"']/.test(text) ? text.replace(/[&<>"']/g, (char) => ENTITIES[char] as string) : text

/**
 * Engines keep a concatenated string as a tree of pieces until something reads it. Reading each
 * part of a long page as it is made spares the collector a tree that grows with the page.
 */
export const flatten = (html: string): string => html.trimEnd()

/** Marks a string from `toHtml`, `escapeText` or a stencil as markup. */
export const markup = (html: string) => raw(html)

/** Any child as an element, which a component can return and which can render itself. */
export const element = (child: Child) => <>{child}</>

export const toHtml = (child: Child): string => {
  if (typeof child === 'string') return escapeText(child)
  if (child == null) return ''
  const html: unknown = child instanceof String ? child : element(child).toString()
  if (html instanceof Promise) {
    throw new Error('Hints, widgets and templates are drawn at once: they cannot be async')
  }
  return `${html}`
}

type Slots = Readonly<Record<string, string>>

export type Stencil<Texts, Html> = (texts: Texts, html: Html) => string

/** Gives `draw` its markup slots as markup. */
export const drawWith = <Texts extends Slots, Html extends Slots>(
  draw: (texts: Texts, html: Record<keyof Html, Child>) => Child,
  texts: Texts,
  html: Html,
): Child => draw(texts, mapValues(html, markup))

const mapValues = <T,>(slots: Slots, change: (value: string) => T): never =>
  Object.fromEntries(Object.entries(slots).map(([key, value]) => [key, change(value)])) as never

/**
 * Renders `draw` once, with holes where its slots go, and from then on only fills the holes.
 * No request's value is ever seen by `draw`, so none can be carried into another request.
 * Every call must give the same slots in the same order.
 */
export const stencil = <Texts extends Slots, Html extends Slots>(
  draw: (texts: Texts, html: Record<keyof Html, Child>) => Child,
  texts: Texts,
  html: Html,
): Stencil<Texts, Html> => {
  const edge = `hf${Math.random().toString(36).slice(2)}`
  let count = 0
  const hole = () => `${edge}${count++}${edge}`
  const pieces = toHtml(drawWith(draw, mapValues(texts, hole), mapValues(html, hole))).split(edge)
  return filler(
    pieces.filter((_, i) => i % 2 === 0),
    pieces.filter((_, i) => i % 2 === 1).map(Number),
  )
}

// Apart from `stencil`, so that it holds on to nothing of the first request.
const filler =
  (fixed: string[], holes: number[]): Stencil<Slots, Slots> =>
  (texts, html) => {
    const values: string[] = []
    for (const key in texts) values.push(escapeText(texts[key] as string))
    for (const key in html) values.push(html[key] as string)
    let out = fixed[0] as string
    for (let i = 0; i < holes.length; i++) out += `${values[holes[i] as number]}${fixed[i + 1]}`
    return out
  }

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

export const hiddenInputs = (pairs: readonly (readonly [name: string, value: string])[]): Child =>
  pairs.map(([name, value]) => <input type="hidden" name={name} value={value} />)
