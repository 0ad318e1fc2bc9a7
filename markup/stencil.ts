// JSX is slow to render on every request. A stencil is JSX that was rendered once, with holes where
// a request's text goes. The JSX never sees what fills the holes, so it cannot keep any of it.
import type { Child } from 'hono/jsx'
import { drawApart, toHtml } from './draw.ts'
import { escapeText, markup } from './html.tsx'

export type Slots = Readonly<Record<string, string>>

/** `texts` are escaped, and `html` is markup already. */
export type Stencil<Texts = Slots, Html = Slots> = (texts: Texts, html: Html) => string

export type Draw<Texts, Html> = (texts: Texts, html: Record<keyof Html, Child>) => Child

/** A stencil that is being made. Each hole is drawn as its number between two `edge`s. */
interface Cutting {
  edge: string
  holes: Stencil[]
  isReusable: boolean
}

let cutting: Cutting | undefined

const mapValues = <From, To>(
  values: Readonly<Record<string, From>>,
  change: (value: From, key: string) => To,
): Record<string, To> => {
  const changed: Record<string, To> = {}
  for (const key in values) changed[key] = change(values[key] as From, key)
  return changed
}

/** Draws without a stencil. */
export const drawWith = <Texts extends Slots, Html extends Slots>(
  draw: Draw<Texts, Html>,
  texts: Texts,
  html: Html,
): string =>
  toHtml(draw(texts, mapValues(html, (part) => markup(part)) as Record<keyof Html, Child>))

const addHole = ({ edge, holes }: Cutting, fill: Stencil): string =>
  `${edge}${holes.push(fill) - 1}${edge}`

const textHole =
  (key: string): Stencil =>
  (texts) =>
    escapeText(texts[key] as string)
const htmlHole =
  (key: string): Stencil =>
  (_, html) =>
    html[key] as string

const compile = (source: string, { edge, holes }: Cutting): Stencil => {
  const [start = '', ...rest] = source.split(edge)
  const fills = rest.filter((_, i) => i % 2 === 0).map((number) => holes[Number(number)] as Stencil)
  const fixed = rest.filter((_, i) => i % 2 === 1)
  return (texts, html) => {
    let out = start
    for (let i = 0; i < fills.length; i++) out += (fills[i] as Stencil)(texts, html) + fixed[i]
    return out
  }
}

/** Renders `draw` once. It gives nothing if that turned out to depend on the request. */
export const stencil = <Texts extends Slots, Html extends Slots>(
  draw: Draw<Texts, Html>,
  texts: Texts,
  html: Html,
): Stencil<Texts, Html> | undefined => {
  const outer = cutting
  const own: Cutting = {
    edge: `hf${Math.random().toString(36).slice(2)}`,
    holes: [],
    isReusable: true,
  }
  cutting = own
  try {
    const textHoles = mapValues(texts, (_, key) => addHole(own, textHole(key))) as Texts
    const htmlHoles = mapValues(html, (_, key) => addHole(own, htmlHole(key))) as Html
    const source = drawApart(() => drawWith(draw, textHoles, htmlHoles))
    return own.isReusable ? compile(source, own) : undefined
  } finally {
    cutting = outer
  }
}

/** Tells a stencil that is being made that its markup may differ from one request to the next. */
export const dependsOnRequest = (): void => {
  if (cutting) cutting.isReusable = false
}

export type Template = (parts: Record<string, Child>) => Child

const templateHole =
  (template: Template, parts: Record<string, Child | Stencil>): Stencil =>
  (texts, html) =>
    toHtml(
      template(
        mapValues(parts, (part) => (typeof part === 'function' ? markup(part(texts, html)) : part)),
      ),
    )

/** An author's template runs on every request, while the parts that it arranges stay stencils. */
export const onEachRequest =
  (template: Template): Template =>
  (parts) => {
    const own = cutting
    if (!own) return template(parts)
    const compiled = mapValues(parts, (part) =>
      part && typeof part === 'object' ? compile(toHtml(part), own) : part,
    )
    return addHole(own, templateHole(template, compiled))
  }
