import type { Child } from 'hono/jsx'
import type { Branch } from './nodes.ts'

interface TreeListProps {
  branches: readonly Branch[]
  /** The control that opens or closes a node with children. */
  toggle(branch: Branch): Child
  /** The control that selects a node. */
  choice(branch: Branch): Child
  /** What stands in for the children of a closed node. */
  closed?(branch: Branch): Child
  empty: string
}

/** Nested lists, not the `tree` role, which would promise arrow keys. */
export const TreeList = ({ branches, ...draw }: TreeListProps) => (
  <ul>
    {branches.length === 0 && <li class="hf-tree-empty">{draw.empty}</li>}
    {branches.map((branch) => (
      <li>
        <div class="hf-tree-row">
          {branch.node.children && draw.toggle(branch)}
          {branch.node.selectable === false ? (
            <span class="hf-tree-label">{branch.node.label}</span>
          ) : (
            draw.choice(branch)
          )}
        </div>
        {branch.branches ? (
          <TreeList branches={branch.branches} {...draw} />
        ) : (
          branch.node.children && draw.closed?.(branch)
        )}
      </li>
    ))}
  </ul>
)
