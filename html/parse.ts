import { fromParse5 } from 'hast-util-from-parse5'
import { defaultTreeAdapter, parseFragment, html as spec } from 'parse5'

export type Node = ReturnType<typeof fromParse5>

const MAX_DEPTH = 100
const MAX_NODES = 20_000

/** Parsed as in a `<div>`, a stray `<td>` is dropped, and cannot end a cell of the host's table. */
const CONTEXT = defaultTreeAdapter.createElement('div', spec.NS.HTML, [])

class TooComplex extends Error {}

/**
 * Parses as a browser would, or gives `undefined` for markup far beyond any document. The parser
 * takes quadratic time over deep nesting, and copies each unclosed tag into every later paragraph.
 */
export const parse = (html: string): Node | undefined => {
  const left = { depth: MAX_DEPTH, nodes: MAX_NODES, attributes: html.length * 10 }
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
      for (const { name, value } of attrs) spend('attributes', name.length + value.length)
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
