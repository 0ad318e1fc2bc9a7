import { type Schema, sanitize } from 'hast-util-sanitize'
import { toHtml } from 'hast-util-to-html'
import { type AllowList, richText, schemaOf } from './allow.ts'
import { MAX_CHARACTERS, type Node, parse } from './parse.ts'

const BLOCK =
  /^(p|div|br|hr|h[1-6]|li|d[dt]|t[dh]|caption|pre|blockquote|section|article|header|footer|figcaption)$/

const textOf = (node: Node): string =>
  node.type === 'text' ? node.value : 'children' in node ? node.children.map(textOf).join('') : ''

/** Readies a tree for the sanitiser, so that it loses no more than it must. */
const prepare = (root: Node, schema: Schema): void => {
  let afterSpace = true
  let breakDue = false
  const visit = (node: Node): void => {
    if (node.type === 'text') {
      // Words on either side of a removed block must not run together.
      if (breakDue && !afterSpace && !/^\s/.test(node.value)) node.value = `\n${node.value}`
      afterSpace = /\s/.test(node.value.slice(-1))
      breakDue = false
    }
    if (node.type === 'root') node.children.forEach(visit)
    if (node.type !== 'element' || schema.strip?.includes(node.tagName)) return

    const { tagName, properties, children = [] } = node
    // The sanitiser knows protocols in lower case only, and phones type `Https://`.
    if (typeof properties?.href === 'string') {
      properties.href = properties.href.trim().replace(/^[a-z]+:/i, (name) => name.toLowerCase())
    }
    // Parsers drop a line break after <pre>, so each save would otherwise lose one.
    const [first] = children
    if (tagName === 'pre' && first?.type === 'text' && first.value.startsWith('\n')) {
      first.value = `\n${first.value}`
    }
    const edge = () => {
      if (BLOCK.test(tagName)) breakDue = !schema.tagNames?.includes(tagName)
    }
    edge()
    children.forEach(visit)
    edge()
  }
  visit(root)
}

/** Cleans HTML, or gives `undefined` for markup that is too complex to parse. */
type Cleaner = (html: string) => string | undefined

const schemas = new WeakMap<AllowList, Schema>()

const cleaner = (allow: AllowList, write: (tree: Node) => string): Cleaner => {
  const schema = schemas.get(allow) ?? schemaOf(allow)
  schemas.set(allow, schema)
  return (html) => {
    const tree = parse(html)
    if (!tree) return undefined
    prepare(tree, schema)
    const clean = write(sanitize(tree, schema)).trim()
    // Escaping makes it longer, and what is stored has to pass through here again.
    return clean.length > MAX_CHARACTERS ? undefined : clean
  }
}

export const htmlCleaner = (allow: AllowList): Cleaner =>
  cleaner(allow, (tree) => toHtml(tree, { characterReferences: { useNamedReferences: true } }))

/** `&lt;b&gt;` must not come out as a tag, in case the text is later put into a page unescaped. */
export const textCleaner = (): Cleaner =>
  cleaner([], (tree) => textOf(tree).replace(/<(?=[a-z!/?])/gi, '&lt;'))

/**
 * Keeps only the allowed tags and attributes of `html`, and closes every tag that it keeps. Throws
 * a `RangeError` for markup over 100 levels deep, 20,000 elements or 1,048,576 characters.
 *
 * @example
 * sanitizeHtml('<b onclick="steal()">Hello') // '<b>Hello</b>'
 */
export const sanitizeHtml = (html: string, allow: AllowList = richText): string => {
  const clean = htmlCleaner(allow)(html)
  if (clean === undefined) {
    throw new RangeError('The HTML is too deeply nested, too long or has too many tags')
  }
  return clean
}
