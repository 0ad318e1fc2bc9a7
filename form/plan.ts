// Turns fields into a tree of nodes, once per definition, and refuses definitions that cannot work.
import type { AnyField, AnyOptions } from './field.ts'
import type { Kind } from './kind.ts'
import { type Link, toLink } from './parents.ts'
import type { Rule } from './rules.ts'

export interface PlannedLink extends Link {
  key: string
  node: Node
}

export interface PlannedRule {
  rule: Rule
  owner: Node
  members: [key: string, node: Node][]
}

/** A field at one place in one form. */
export interface Node {
  field: AnyField
  kind: Kind
  options: AnyOptions
  /** The name within its container. Empty for the form itself and for the item of rows. */
  key: string
  container: Node | undefined
  parts: Map<string, Node>
  item: Node | undefined
  links: PlannedLink[]
  /** Every field that must be sent to decide whether this one shows and what it offers. */
  ancestors: Node[]
  /** The rules across fields that this node owns or takes part in. */
  rules: PlannedRule[]
  /** The fields that are drawn inside this one's options. */
  guests: Node[]
  /** Another field depends on it, so it is judged even when the form is only being drawn. */
  watched: boolean
  locked: boolean
  /** It is a row, or lies in one. */
  repeated: boolean
}

export const NAME = /^\p{L}(?:-?[\p{L}\p{N}_])*$/u

/** A node and everything inside it. */
export const family = (node: Node): Node[] => [
  node,
  ...[...(node.item ? [node.item] : node.parts.values())].flatMap(family),
]

/** A node and everything around it, innermost first. */
export const lineage = (node: Node | undefined): Node[] =>
  node ? [node, ...lineage(node.container)] : []

export const isLeaf = ({ kind }: Node): boolean => !kind.parts && !kind.repeat

export const hasSecret = (node: Node) => family(node).some(({ kind }) => kind.secret)
export const hasUpload = (node: Node) => family(node).some(({ kind }) => kind.upload)

const refuse = (node: Node, why: string): never => {
  const keys = lineage(node).flatMap(({ key }) => key || [])
  const form = keys.pop()
  const subject = keys.length > 0 ? `field "${keys.reverse().join('.')}"` : 'it'
  throw new Error(`Form "${form}": ${subject} ${why}`)
}

const grow = (field: AnyField, key: string, container?: Node): Node => {
  const { kind, options } = field ?? {}
  const node: Node = {
    field,
    kind,
    options,
    key,
    container,
    parts: new Map(),
    item: undefined,
    links: [],
    ancestors: [],
    rules: [],
    guests: [],
    watched: false,
    repeated: Boolean(container?.repeated || container?.kind.repeat),
    locked: Boolean(container?.locked || options?.readOnly || options?.disabled),
  }
  if (!kind) refuse(node, 'is not a field. Make it with a call such as field.text()')
  if (!container?.kind.repeat && (!NAME.test(key) || key in Object.prototype)) {
    refuse(node, 'has a reserved name. Start with a letter, then use letters, digits, _ and -')
  }
  if (options.schema && !options.schema['~standard'])
    refuse(node, 'needs a whole schema, such as v.pipe(v.string(), …)')
  try {
    kind.verify?.(options)
  } catch (error) {
    refuse(node, `has a mistake: ${(error as Error).message}`)
  }
  const stored = new Set<unknown>()
  for (const [name, part] of Object.entries(kind.parts?.(options) ?? {})) {
    const child = grow(part, name, node)
    const storeKey = child.options.storeAs ?? name
    if (storeKey && (stored.has(storeKey) || storeKey in Object.prototype)) {
      refuse(child, `cannot be stored as "${storeKey}", which is taken`)
    }
    stored.add(storeKey)
    node.parts.set(name, child)
  }
  node.item = kind.repeat && grow(kind.repeat.item(options), '', node)
  return node
}

const isCopyOf = (field: AnyField | undefined, original: AnyField): boolean =>
  field !== undefined && (field === original || isCopyOf(field.origin, original))

/** Where `field` is among a group's parts, else in the groups inside it, but never in rows. */
const within = (scope: Node, field: AnyField): Node[] => {
  const parts = [...scope.parts.values()]
  const here = parts.filter((part) => isCopyOf(part.field, field))
  return here.length > 0 ? here : parts.flatMap((part) => within(part, field))
}

const locate = (asker: Node, scopes: Node[], key: string, field: AnyField | undefined): Node => {
  if (!field?.kind)
    return refuse(asker, `needs "${key}", which is not a field. Pass fields, not names`)
  for (const scope of scopes) {
    const [found, other] = within(scope, field)
    if (other) refuse(asker, `needs "${key}", which is in the form more than once`)
    if (found) return found
  }
  return refuse(asker, `needs "${key}", which is not in the form where it can be seen`)
}

const link = (node: Node): void => {
  for (const [key, parent] of Object.entries(node.options.dependsOn ?? {})) {
    const link = toLink(parent)
    const found = locate(node, lineage(node.container), key, link.field)
    if (node.kind.offer && hasSecret(found)) {
      refuse(node, `cannot load its options from the password "${key}"`)
    }
    if ((node.kind.offer || node.options.when) && hasUpload(found)) {
      refuse(node, `cannot follow the file "${key}", which is sent only on submit`)
    }
    node.links.push({ ...link, key, node: found })
    for (const member of family(found)) member.watched = true
  }
  if (node.options.insideOption !== undefined) {
    const host = node.links.find(({ node: { kind } }) => kind.offer && kind.frame === 'fieldset')
    if (!host || host.node.container !== node.container) {
      refuse(node, 'has insideOption, so it must depend on radios or checkboxes beside it')
    }
    host?.node.guests.push(node)
  }
  // The rules of rows are for each row, and are planned on its item.
  for (const rule of node.item ? [] : ((node.options.rules as Rule[] | undefined) ?? [])) {
    const planned: PlannedRule = { rule, owner: node, members: [] }
    node.rules.push(planned)
    for (const [key, field] of Object.entries(rule.fields)) {
      const member = locate(node, [node], key, field)
      planned.members.push([key, member])
      member.rules.push(planned)
    }
  }
}

/** Leaves out the nodes that lie inside another of them. */
export const outermost = (nodes: Node[]): Node[] =>
  [...new Set(nodes)].filter((node) => !lineage(node.container).some((n) => nodes.includes(n)))

export const plan = (root: AnyField, id: string): Node => {
  const tree = grow(root, id)
  const nodes = family(tree)
  nodes.forEach(link)

  const done = new Map<Node, boolean>()
  const trace = (node: Node | undefined): Node[] => {
    if (!node || done.get(node)) return node?.ancestors ?? []
    if (done.has(node)) refuse(node, 'depends on itself, through a group')
    done.set(node, false)
    node.ancestors = outermost([
      ...trace(node.container),
      ...node.links.flatMap((parent) => [...family(parent.node).flatMap(trace), parent.node]),
    ])
    done.set(node, true)
    return node.ancestors
  }
  nodes.forEach(trace)
  return tree
}
