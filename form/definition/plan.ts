// Turns fields into a tree of nodes, once per definition, and refuses definitions that cannot work.

import type { Rule } from '../rules/across-fields.ts'
import type { AnyField, AnyOptions, Fields } from './field.ts'
import type { InternalKind } from './internal-kind.ts'
import { labelFromKey } from './label.ts'
import { type Link, toLink } from './parents.ts'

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
  kind: InternalKind
  options: AnyOptions
  /** The name within its container. Empty for the form itself and for the item of rows. */
  key: string
  /** Its key in words, for a field that is given no label. */
  defaultLabel: string
  container: Node | undefined
  parts: Map<string, Node>
  item: Node | undefined
  /** For rows, the field in each that holds its primary key. */
  identity: Node | undefined
  /** The `type` of its control, if that is an `<input>`. */
  inputType: string
  links: PlannedLink[]
  /** Every field that must be sent to decide whether this one shows and what it offers. */
  ancestors: Node[]
  /** The rules across fields that this node owns or takes part in. */
  rules: PlannedRule[]
  /** The fields that are drawn inside this one's options. */
  nested: Node[]
  /** The section that it is drawn in, and for a section the fields in it. Both have one container. */
  section: Node | undefined
  members: Node[]
  /** Another field depends on it, so it is validated even when the form is only being drawn. */
  hasDependants: boolean
  readOnly: boolean
  /** It is a row, or lies in one. */
  repeated: boolean
}

export const NAME = /^\p{L}(?:-?[\p{L}\p{N}_])*$/u
export const ROW_KEY = /^[A-Za-z0-9]{1,200}$/

/** A node and everything inside it. */
export const withDescendants = (node: Node): Node[] => [
  node,
  ...[...(node.item ? [node.item] : node.parts.values())].flatMap(withDescendants),
]

/** A node and everything around it, innermost first. */
export const withContainers = (node: Node | undefined): Node[] =>
  node ? [node, ...withContainers(node.container)] : []

/** The same with the sections that it is drawn in. */
export const withSurroundings = (node: Node | undefined): Node[] =>
  node ? [node, ...withSurroundings(node.section ?? node.container)] : []

/** A node and the fields of its sections, at any depth. */
export const withMembers = (node: Node): Node[] => [node, ...node.members.flatMap(withMembers)]

export const isLeaf = ({ kind }: Node): boolean => !kind.parts && !kind.repeat

/** A field's key in `data`, if it has one. */
export const dataKeyOf = ({ options, key }: Node): string | undefined =>
  options.storeAs === false ? undefined : (options.storeAs ?? key)

export const hasSecret = (node: Node) => withDescendants(node).some(({ kind }) => kind.secret)
export const hasUpload = (node: Node) => withDescendants(node).some(({ kind }) => kind.upload)

const refuse = (node: Node, why: string): never => {
  const keys = withContainers(node).flatMap(({ key }) => key || [])
  const form = keys.pop()
  const subject = keys.length > 0 ? `field "${keys.reverse().join('.')}"` : 'it'
  throw new Error(`Form "${form}": ${subject} ${why}`)
}

const buildNode = (field: AnyField, key: string, container?: Node): Node => {
  const kind: InternalKind = field?.kind
  const options = field?.options
  const node: Node = {
    field,
    kind,
    options,
    key,
    defaultLabel: labelFromKey(key),
    container,
    parts: new Map(),
    item: undefined,
    identity: undefined,
    inputType: 'text',
    links: [],
    ancestors: [],
    rules: [],
    nested: [],
    section: undefined,
    members: [],
    hasDependants: false,
    repeated: Boolean(container?.repeated || container?.kind.repeat),
    readOnly: Boolean(container?.readOnly || options?.readOnly || options?.disabled),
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
  node.inputType = `${options.attrs?.type ?? kind.attrs?.(options, 'en').type ?? 'text'}`
  addParts(node, kind.parts?.(options) ?? {}, new Set())
  if (kind.members && container?.kind.repeat)
    refuse(node, 'has a section as its row. Give it fields')
  node.item = kind.repeat && buildNode(kind.repeat.item(options), '', node)
  node.identity = [...(node.item?.parts.values() ?? [])].find((part) => part.kind.identity)
  return node
}

const addParts = (node: Node, fields: Fields, storeKeys: Set<string>, section?: Node): void => {
  for (const [name, field] of Object.entries(fields)) {
    const part = buildNode(field, name, node)
    const storeKey = part.options.storeAs ?? name
    if (node.parts.has(name))
      refuse(part, 'is there twice. The fields of a section keep flat names')
    if (storeKey && (storeKeys.has(storeKey) || storeKey in Object.prototype)) {
      refuse(part, `cannot be stored as "${storeKey}", which is taken`)
    }
    if (storeKey) storeKeys.add(storeKey)
    node.parts.set(name, part)
    part.section = section
    section?.members.push(part)
    addParts(node, part.kind.members?.(part.options) ?? {}, storeKeys, part)
  }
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
  if (node.options.prefill && (hasSecret(node) || hasUpload(node))) {
    refuse(node, 'holds a password or a file, and so cannot have a prefill')
  }
  if (node.options.prefill && (node.options.readOnly || node.options.disabled)) {
    refuse(node, 'cannot be edited, and so cannot have a prefill. Use field.computed')
  }
  for (const [key, parent] of Object.entries(node.options.dependsOn ?? {})) {
    const link = toLink(parent)
    const found = locate(node, withContainers(node.container), key, link.field)
    if (found.kind.members) refuse(node, `cannot follow the section "${key}". Pass its fields`)
    if (node.kind.choices && hasSecret(found)) {
      refuse(node, `cannot load its options from the password "${key}"`)
    }
    if (node.options.prefill && (hasSecret(found) || hasUpload(found))) {
      refuse(node, `cannot be filled from "${key}", which is a password or a file`)
    }
    if ((node.kind.choices || node.options.when) && hasUpload(found)) {
      refuse(node, `cannot follow the file "${key}", which is sent only on submit`)
    }
    node.links.push({ ...link, key, node: found })
    for (const member of withDescendants(found)) member.hasDependants = true
  }
  if (node.options.insideOption !== undefined) {
    const host = node.links.find(({ node: { kind } }) => kind.choices && kind.frame === 'fieldset')
    if (!host || host.node.container !== node.container) {
      refuse(node, 'has insideOption, so it must depend on radios or checkboxes beside it')
    }
    host?.node.nested.push(node)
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
  [...new Set(nodes)].filter(
    (node) => !withContainers(node.container).some((n) => nodes.includes(n)),
  )

export const plan = (root: AnyField, id: string): Node => {
  const tree = buildNode(root, id)
  const nodes = withDescendants(tree)
  nodes.forEach(link)

  const done = new Map<Node, boolean>()
  const trace = (node: Node | undefined): Node[] => {
    if (!node || done.get(node)) return node?.ancestors ?? []
    if (done.has(node)) refuse(node, 'depends on itself, through a group')
    done.set(node, false)
    node.ancestors = outermost([
      ...trace(node.section ?? node.container),
      ...node.links.flatMap((parent) => [
        ...withDescendants(parent.node).flatMap(trace),
        parent.node,
      ]),
    ])
    done.set(node, true)
    return node.ancestors
  }
  nodes.forEach(trace)
  return tree
}
