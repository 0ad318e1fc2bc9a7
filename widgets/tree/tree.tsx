import type { Context } from 'hono'
import type { Child } from 'hono/jsx'
import type { Text } from '../../form/definition/field.ts'
import { budgetFor } from '../../routes/budget.ts'
import type { MaybePromise } from '../../utils/async.ts'
import {
  defineWidget,
  type LiveWidget,
  type WidgetOptions,
  type WidgetView,
} from '../live/widget.tsx'
import { treeList } from './list.tsx'
import { treeMessages } from './messages.ts'
import { type Branch, parentOf, type TreeNode, type TreeNodes, treeReader } from './nodes.ts'
import { openIn, readOpen, toggled, writeOpen } from './open.ts'

interface TreeOptions<Value extends string | number> extends WidgetOptions {
  /** Names the tree for screen readers. */
  label: Text
  nodes: TreeNodes<Value>
  /** What shows beside the tree for the selected node, whose `ancestors` start at the root. */
  content?(
    node: TreeNode<Value> & { ancestors: TreeNode<Value>[] },
    c: Context,
  ): MaybePromise<Child>
}

const toggleLink = (view: WidgetView, open: string[], { node, shortPath, branches }: Branch) => {
  const id = view.id('toggle', writeOpen([shortPath]))
  return (
    // A blank stands for "all closed": with no `open` at all, the selection would be revealed.
    <a
      id={id}
      class="hf-tree-toggle"
      data-open={branches && ''}
      {...view.link({ open: writeOpen(toggled(open, shortPath)) }, { anchor: id })}
    >
      <span data-hf-unseen="">
        {view.say(branches ? 'treeClose' : 'treeOpen', { label: node.label })}
      </span>
    </a>
  )
}

const nodeLink = (view: WidgetView, open: string[], { node, path, shortPath }: Branch) => {
  const id = view.id('node', writeOpen([shortPath]))
  return (
    <a
      id={id}
      class="hf-tree-label"
      aria-current={path === view.get() ? 'true' : undefined}
      {...view.link({ '': path, open: writeOpen(open) || null }, { anchor: id })}
    >
      {node.label}
    </a>
  )
}

/**
 * Defines an expanding tree whose nodes can be selected, and whose children load on demand.
 *
 * @example
 * const toNode = (folder: Folder): TreeNode<number> => ({
 *   value: folder.id,
 *   label: folder.name,
 *   children: async () => (await foldersIn(folder.id)).map(toNode),
 * })
 * const folders = defineTree('folder', {
 *   label: 'Folders',
 *   nodes: async () => (await foldersIn(null)).map(toNode),
 *   content: (node) => <Files folder={node.value} />,
 * })
 */
export const defineTree = <Value extends string | number>(
  id: string,
  { label, nodes, content, ...options }: TreeOptions<Value>,
): LiveWidget =>
  defineWidget(id, {
    ...options,
    messages: treeMessages,
    draw: async (view, c) => {
      const selected = view.get() ?? ''
      const sent = view.getAll('open')
      const asked = sent.length > 0 ? readOpen(sent) : [parentOf(selected)]
      const budget = budgetFor(c, view)
      const tree = treeReader(nodes, c, budget)
      const [branches, trail] = await Promise.all([
        tree.unfold(asked),
        content && tree.trail(selected),
      ])
      const open = openIn(branches, asked)
      const node = trail?.at(-1)
      return (
        <div class="hf-tree-layout">
          <nav class="hf-tree" aria-label={await view.speak(label)}>
            {treeList(branches, {
              budget,
              toggle: (branch) => toggleLink(view, open, branch),
              choice: (branch) => nodeLink(view, open, branch),
              empty: view.say('treeEmpty'),
            })}
          </nav>
          {trail && node && (
            <section class="hf-tree-content hf-content" aria-label={node.label}>
              {await content?.({ ...node, ancestors: trail.slice(0, -1) }, c)}
            </section>
          )}
        </div>
      )
    },
  })
