import type { Context } from 'hono'
import { finderBy, optionValue } from '../../form/definition/options.ts'
import { type PerRequest, perRequest } from '../../form/definition/settings.ts'
import { Lists } from '../../form/resolver/lists.ts'
import type { Budget } from '../../utils/budget.ts'
import { digest } from '../../utils/digest.ts'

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
export const within = (path: string, ancestor: string): boolean =>
  path === ancestor || path.startsWith(`${ancestor}/`)

/** What every step of a short path starts with. A step of a path never has a space. */
export const SHORT_STEP = '/ '

/**
 * Gives the short paths of a node's children, in turn. A step is two characters of the value's
 * digest, or more if a sibling has those, so it stays the same while others come and go.
 */
const shortPathsIn = (parent: string) => {
  const taken = new Set<string>()
  return (value: string | number): string => {
    const whole = digest(`${value}`)
    let length = 2
    while (taken.has(whole.slice(-length)) && length < whole.length) length++
    taken.add(whole.slice(-length))
    return parent + SHORT_STEP + whole.slice(-length)
  }
}

/** A node as it is drawn. */
export interface Branch<Value extends string | number = string | number> {
  node: TreeNode<Value>
  path: string
  shortPath: string
  /** Present when the node is open. */
  branches?: Branch<Value>[]
}

export const leadsThrough = (path: string, branch: Branch): boolean =>
  within(path, branch.path) || within(path, branch.shortPath)

const findByStep = finderBy((node) => pathTo('', optionValue(node)))

/** What a node that is on show takes in memory apart from its markup, in characters. */
const NODE_SIZE = 80

/** The step after `at` on the way to `path`. */
const nextOnTheWay = (at: string, path: string): string => {
  const end = path.indexOf('/', at.length + 1)
  return end < 0 ? path : path.slice(0, end)
}

/** Reads a tree for one request, calling each loader at most once. */
export const treeReader = <Value extends string | number>(
  roots: TreeNodes<Value>,
  c: Context,
  budget: Budget,
  lists = new Lists(budget),
) => {
  type Node = TreeNode<Value>
  const levels = new Map<string, Promise<readonly Node[]>>()
  const load = (at: string, nodes: TreeNodes<Value> = []) => {
    if (!levels.has(at)) levels.set(at, (async () => lists.load(() => perRequest(nodes, c)))())
    return levels.get(at) as Promise<readonly Node[]>
  }

  /** The nodes from the root to `path`, if it leads to one that can be selected. */
  const trail = async (path: string): Promise<Node[] | undefined> => {
    const nodes: Node[] = []
    for (let at = ''; at !== path; ) {
      const siblings = lists.share(await load(at, at ? nodes.at(-1)?.children : roots))
      const next = nextOnTheWay(at, path)
      const [node] = findByStep(siblings, [next.slice(at.length)]) as Node[]
      if (!node || nodes.push(node) > MAX_DEPTH) return undefined
      at = next
    }
    return nodes.length === 0 || nodes.at(-1)?.selectable === false ? undefined : nodes
  }

  /** The visible tree, when the `open` paths or short paths and their ancestors are open. */
  const unfold = async (
    open: readonly string[],
    parent?: Branch<Value>,
    depth = 1,
  ): Promise<Branch<Value>[]> => {
    const { path: at = '', shortPath: shortAt = '' } = parent ?? {}
    const nodes = await load(at, parent ? parent.node.children : roots)
    budget.spend(nodes.length * (NODE_SIZE + at.length))
    const shortPathTo = shortPathsIn(shortAt)
    const branches = nodes.map(
      (node): Branch<Value> => ({
        node,
        path: pathTo(at, node.value),
        shortPath: shortPathTo(node.value),
      }),
    )
    const isOpen = (branch: Branch<Value>) =>
      branch.node.children && depth < MAX_DEPTH && open.some((path) => leadsThrough(path, branch))
    await Promise.all(
      branches.filter(isOpen).map(async (branch) => {
        branch.branches = await unfold(open, branch, depth + 1)
      }),
    )
    return branches
  }

  return { trail, unfold }
}

/** The paths by value of all the nodes that can be selected, and found without calling a loader. */
export const pathsIn = (nodes: readonly TreeNode[], at = '', paths = new Map<string, string>()) => {
  for (const { value, selectable, children } of nodes) {
    const path = pathTo(at, value)
    if (selectable !== false && !paths.has(`${value}`)) paths.set(`${value}`, path)
    if (Array.isArray(children)) pathsIn(children, path, paths)
  }
  return paths
}

export const hasLoader = (nodes: TreeNodes = []): boolean =>
  typeof nodes === 'function' || nodes.some((node) => hasLoader(node.children))
