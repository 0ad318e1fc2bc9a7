// A tree in a form. Links would lose what was typed, so checkboxes open nodes and radios choose.

import type { InternalControl } from '../../form/definition/internal-kind.ts'
import { classes as join } from '../../markup/classes.ts'
import { UPDATE } from '../../markup/fallback.ts'
import { isHtmx } from '../../markup/htmx.ts'
import { idPart } from '../live/view.ts'
import { treeList } from './list.tsx'
import { treeMessages } from './messages.ts'
import type { Branch } from './nodes.ts'

/** The name, under the field's own, of the checkboxes. */
export const OPEN = '_open'

const shows = (branches: readonly Branch[] = [], path: string): boolean =>
  branches.some((branch) => branch.path === path || shows(branch.branches, path))

interface TreeControlProps {
  control: InternalControl
  branches: readonly Branch[]
  /** The chosen node's label, after those of its ancestors. */
  chosenLabel: string
}

export const TreeControl = ({ control, branches, chosenLabel }: TreeControlProps) => {
  const { attrs, classes, field, text } = control
  // After Back, browsers restore ticks by position, into a page that lacks the nodes loaded since.
  // That would choose another node. They honour `off` here, though HTML does not list it for ticks.
  const shared = {
    disabled: field.node.readOnly,
    // Our own draft goes by name, so it may keep them all the same.
    ...(isHtmx(field.c) && { autocomplete: 'off', 'data-hf-keep': '' }),
  }
  const say = (code: keyof typeof treeMessages, label = '') =>
    control.say(code, { label }, treeMessages[code])

  const radio = (path: string, label: string) => (
    <label class="hf-tree-label">
      <input
        type="radio"
        id={`${attrs.id}-_node${idPart(path)}`}
        class={classes.radio}
        name={attrs.name}
        value={path}
        checked={path === text}
        {...shared}
      />
      {label}
    </label>
  )
  const toggle = ({ node, path, branches }: Branch) => (
    <input
      type="checkbox"
      id={`${attrs.id}-_open${idPart(path)}`}
      class="hf-tree-toggle"
      name={`${attrs.name}.${OPEN}`}
      value={path}
      checked={branches !== undefined}
      {...shared}
      aria-label={say('treeOpen', node.label)}
    />
  )
  const loadButton = ({ node }: Branch) => (
    <button type="submit" class={join(classes.button, 'hf-tree-load')} {...UPDATE}>
      {say('showContent', node.label)}
    </button>
  )

  return (
    <>
      {!field.options.required && <div class="hf-tree-row">{radio('', say('treeNone'))}</div>}
      {/* Closing a branch must not drop the choice in it. */}
      {text && !shows(branches, text) && (
        <div class="hf-tree-row">{radio(text, field.retired?.option.label ?? chosenLabel)}</div>
      )}
      {treeList(branches, {
        budget: field.run.budget,
        toggle,
        choice: ({ node, path }) => radio(path, node.label),
        closed: loadButton,
        empty: say('treeEmpty'),
      })}
    </>
  )
}
