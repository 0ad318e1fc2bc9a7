// Which of a form's fields the page of a dry run has.
import { type Node, withSurroundings } from '../form/definition/plan.ts'
import { findField } from '../form/resolver/walk.ts'
import type { RenderContext } from '../partials/context.ts'

/** Whether drawing `node` brings `other` too. A row's field brings its list, and a date's menu the date. */
const brings = (node: Node, other: Node): boolean =>
  withSurroundings(other).some((around) => around === node || node.nested.includes(around)) ||
  (withSurroundings(node).includes(other) && Boolean(other.item || other.kind.join))

/** `names` are those of the fields that are drawn. `''` is the whole form. */
export const drawsAll = (
  { root }: RenderContext,
  names: readonly string[],
  wanted: readonly Node[],
): boolean => {
  const drawn = new Set(names.flatMap((name) => (name ? findField(root, name) : root)?.node ?? []))
  return wanted.every((other) => [...drawn].some((node) => brings(node, other)))
}

const attributeIn = (tag: string, name: string): string | undefined =>
  new RegExp(`\\s${name}=["']?([^"'\\s>]*)`, 'i').exec(tag)?.[1]

/** The names of the controls that the author wrote by hand, without the form's prefix. */
export const controlNames = ({ renderer }: RenderContext, html: string): string[] => {
  const { prefix } = renderer.form.options
  const start = prefix ? `${prefix}.` : ''
  return (html.match(/<(?:input|select|textarea|button)\s[^>]*/gi) ?? [])
    .map((tag) => attributeIn(tag, 'name') ?? '')
    .filter((name) => name.startsWith(start) && name !== start)
    .map((name) => name.slice(start.length))
}

/** Whether the page has a `<form>` of the author's own that is sent where ours is. A sign-in's is not. */
export const hasOwnForm = ({ root, renderer, mountUrl }: RenderContext, html: string): boolean => {
  const pathOf = (url: string) =>
    URL.canParse(url, root.c.req.url) && new URL(url, root.c.req.url).pathname
  return (html.match(/<form\b[^>]*/gi) ?? []).some(
    (tag) =>
      !attributeIn(tag, 'data-hf-url') &&
      (attributeIn(tag, 'method') ?? 'get').toLowerCase() ===
        (renderer.form.options.method ?? 'post') &&
      pathOf(attributeIn(tag, 'action') || mountUrl) === pathOf(mountUrl),
  )
}
