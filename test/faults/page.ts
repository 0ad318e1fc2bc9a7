// Reads replies as a browser would.
import { type DefaultTreeAdapterTypes as Html, parse, parseFragment, serialize } from 'parse5'

export const elementsIn = (node: Html.ParentNode, into: Html.Element[] = []): Html.Element[] => {
  for (const child of node.childNodes) {
    if (!('tagName' in child)) continue
    into.push(child)
    elementsIn(child, into)
  }
  return into
}

export const elementsOf = (html: string) => elementsIn(parse(html))

export const attribute = ({ attrs }: Html.Element, name: string) =>
  attrs.find((attr) => attr.name === name)?.value

/** The elements and attributes that exist only because some bait was not escaped. */
export const baitIn = (html: string): string[] => [
  ...(html.match(/<x-bait/g) ?? []),
  ...elementsOf(html).flatMap(({ tagName, attrs }) =>
    attrs.flatMap(({ name }) => (name.startsWith('on') ? `${tagName} ${name}` : [])),
  ),
]

/** What `target` would hold once `html` was swapped into it. */
export const swappedInto = (target: Html.Element, html: string) =>
  serialize(parseFragment(target, html, {}))

/** The requests that htmx could make from a page. */
export const requestersIn = (elements: Html.Element[]) =>
  elements.flatMap((element) =>
    ['GET', 'POST'].flatMap((method) => {
      const url = attribute(element, `hx-${method.toLowerCase()}`)
      return url ? { element, method, url } : []
    }),
  )
