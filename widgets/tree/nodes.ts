import type { Context } from 'hono'
import { type PerRequest, perRequest } from '../../form/definition/settings.ts'

export interface TreeNode<Value extends string | number = string | number> {
  /** Unique among its siblings. */
  value: Value
  label: string
  /** A function is called only when the node is opened, or lies on the way to a chosen one. */
  children?: TreeNodes<Value>
  /** `false` for a node that only groups others. */
  selectable?: boolean
}

export type TreeNodes<Value extends string | number = string | number> = PerRequest<
  readonly TreeNode<Value>[]
>

/** Paths come from requests, and data may hold a cycle. */
const MAX_DEPTH = 32

/**
 * A node is known by its path: the values from the root down, each after a `/`. So any node can
 * be verified by walking to it, and no loader is ever given a value that a request made up.
 */
export const pathTo = (parent: string, value: string | number): string =>
  `${parent}/${String(value).replace(/[%/\s]/g, encodeURIComponent)}`

export const parentOf = (path: string): string => path.slice(0, Math.max(path.lastIndexOf('/'), 0))

/** Whether `path` is `ancestor` or lies below it. */
const within = (path: string, ancestor: string): boolean =>
  path === ancestor || path.startsWith(`${ancestor}/`)

/** A node as it is drawn. */
export interface Branch<Value extends string | number = string | number> {
  node: TreeNode<Value>
  path: string
  /** Present when the node is open. */
  branches?: Branch<Value>[]
}

/** Reads a tree for one request, calling each loader at most once. */
export const treeReader = <Value extends string | number>(roots: TreeNodes<Value>, c: Context) => {
  type Nodes = readonly TreeNode<Value>[]
  const loaded = new Map<string, Promise<Nodes>>()
  const load = (path: string, nodes: TreeNodes<Value> = []) => {
    if (!loaded.has(path)) loaded.set(path, (async () => perRequest(nodes, c))())
    return loaded.get(path) as Promise<Nodes>
  }

  /** The nodes from the root to `path`, if it leads to one that can be selected. */
  const trail = async (path: string): Promise<TreeNode<Value>[] | undefined> => {
    const nodes: TreeNode<Value>[] = []
    for (let at = ''; at !== path; ) {
      const siblings = await load(at, at ? nodes.at(-1)?.children : roots)
      const node = siblings.find(({ value }) => within(path, pathTo(at, value)))
      if (!node || nodes.push(node) > MAX_DEPTH) return undefined
      at = pathTo(at, node.value)
    }
    return nodes.length === 0 || nodes.at(-1)?.selectable === false ? undefined : nodes
  }

  /** The visible tree, when the `open` paths and their ancestors are open. */
  const unfold = async (open: readonly string[], nodes = roots, at = '', depth = 1) =>
    Promise.all(
      (await load(at, nodes)).map(async (node): Promise<Branch<Value>> => {
        const path = pathTo(at, node.value)
        if (!node.children || depth >= MAX_DEPTH || !open.some((other) => within(other, path))) {
          return { node, path }
        }
        return { node, path, branches: await unfold(open, node.children, path, depth + 1) }
      }),
    )

  return { trail, unfold }
}

/** The path of a value, if it can be found without calling a loader. */
export const search = (nodes: readonly TreeNode[], value: string, at = ''): string | undefined => {
  for (const node of nodes) {
    const path = pathTo(at, node.value)
    if (String(node.value) === value && node.selectable !== false) return path
    const below = Array.isArray(node.children) && search(node.children, value, path)
    if (below) return below
  }
  return undefined
}

export const hasLoader = (nodes: TreeNodes = []): boolean =>
  typeof nodes === 'function' || nodes.some((node) => hasLoader(node.children))

/** Every link repeats the open paths, so the oldest close when there are more than this. */
const MAX_OPEN = 20

export const limitOpen = (open: readonly string[]): string[] =>
  open.filter(Boolean).slice(-MAX_OPEN)

/** The open paths after opening or closing one. Only the deepest are listed. */
export const toggled = (open: readonly string[], path: string): string[] => {
  const rest = open.filter((other) => !within(other, path))
  const added = rest.length === open.length ? path : parentOf(path)
  if (rest.some((other) => within(other, added))) return rest
  return limitOpen([...rest.filter((other) => !within(added, other)), added])
}
