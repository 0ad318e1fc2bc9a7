import { fromParse5 } from 'hast-util-from-parse5'
import { defaultTreeAdapter, parseFragment, html as spec } from 'parse5'

export type Node = ReturnType<typeof fromParse5>

const MAX_DEPTH = 100
const MAX_NODES = 20_000
const MAX_ATTRIBUTES = 100_000
/** As much as a form's body may be by default. */
export const MAX_CHARACTERS = 2 ** 20

/** Parsed as in a `<div>`, a stray `<td>` is dropped, and cannot end a cell of the host's table. */
const CONTEXT = defaultTreeAdapter.createElement('div', spec.NS.HTML, [])

class TooComplex extends Error {}

/**
 * Parses as a browser would, or gives `undefined` for markup far beyond any document. The parser
 * takes quadratic time over deep nesting, and copies each unclosed tag into every later paragraph.
 */
export const parse = (html: string): Node | undefined => {
  if (html.length > MAX_CHARACTERS) return undefined
  // A short text gets less, so that many of them in one form cost no more than a long one.
  const left = {
    depth: MAX_DEPTH,
    nodes: Math.min(MAX_NODES, MAX_DEPTH + html.length / 2),
    attributes: MAX_ATTRIBUTES,
    attributeText: Math.min(MAX_CHARACTERS, html.length * 10),
  }
  const spend = (budget: keyof typeof left, amount: number) => {
    left[budget] -= amount
    if (left[budget] < 0) throw new TooComplex()
  }
  const treeAdapter: typeof defaultTreeAdapter = {
    ...defaultTreeAdapter,
    onItemPush: () => spend('depth', 1),
    onItemPop: () => spend('depth', -1),
    createElement: (tag, namespace, attrs) => {
      spend('nodes', 1)
      spend('attributes', attrs.length)
      for (const { name, value } of attrs) spend('attributeText', name.length + value.length)
      return defaultTreeAdapter.createElement(tag, namespace, attrs)
    },
    createCommentNode: (text) => {
      spend('nodes', 1)
      return defaultTreeAdapter.createCommentNode(text)
    },
    // A second <html> tag adds its attributes to the first, which a fragment does not keep.
    adoptAttributes: () => {},
  }
  try {
    return fromParse5(parseFragment(CONTEXT, html, { treeAdapter }))
  } catch (error) {
    if (error instanceof TooComplex) return undefined
    throw error
  }
}
