import type { Child } from 'hono/jsx'
import { toHtml } from '../../markup/draw.ts'
import { flatten, markup } from '../../markup/html.tsx'
import type { Budget } from '../../utils/budget.ts'
import type { Branch } from './nodes.ts'

interface TreeLook {
  budget: Budget
  /** The control that opens or closes a node with children. */
  toggle(branch: Branch): Child
  /** The control that selects a node. */
  choice(branch: Branch): Child
  /** What stands in for the children of a closed node. */
  closed?(branch: Branch): Child
  empty: string
}

const itemHtml = (branch: Branch, look: TreeLook): string =>
  toHtml(
    <li>
      <div class="hf-tree-row">
        {branch.node.children && look.toggle(branch)}
        {branch.node.selectable === false ? (
          <span class="hf-tree-label">{branch.node.label}</span>
        ) : (
          look.choice(branch)
        )}
      </div>
      {branch.branches
        ? treeList(branch.branches, look)
        : branch.node.children && look.closed?.(branch)}
    </li>,
  )

/**
 * Nested lists, not the `tree` role, which would promise arrow keys. Each item becomes a string at
 * once, since its JSX takes several times the memory.
 */
export const treeList = (branches: readonly Branch[], look: TreeLook): Child => (
  <ul>
    {branches.length === 0 && <li class="hf-tree-empty">{look.empty}</li>}
    {branches.map((branch) => markup(flatten(look.budget.draw(() => itemHtml(branch, look)))))}
  </ul>
)
