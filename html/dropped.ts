import { type Node, parse } from './parse.ts'

/** Counts the tags in a tree as `<img>`, and the attributes as `<p class>`. */
const count = (node: Node | undefined, counts = new Map<string, number>()) => {
  if (node?.type === 'element') {
    const attributes = Object.keys(node.properties).map(
      (name) => ` ${name.replace('className', 'class')}`,
    )
    for (const attribute of ['', ...attributes]) {
      const name = `<${node.tagName}${attribute}>`
      counts.set(name, (counts.get(name) ?? 0) + 1)
    }
  }
  if (node && 'children' in node) for (const child of node.children) count(child, counts)
  return counts
}

/** The tags that cleaning takes out of `html`, and the attributes that it takes off the others. */
export const droppedMarkup = (
  html: string,
  clean: (html: string) => string | undefined,
): string[] => {
  const kept = count(parse(clean(html) ?? ''))
  const dropped = [...count(parse(html))].flatMap(([name, times]) =>
    times > (kept.get(name) ?? 0) ? name : [],
  )
  return dropped.filter(
    (name) => !name.includes(' ') || !dropped.includes(name.replace(/ .*/, '>')),
  )
}
