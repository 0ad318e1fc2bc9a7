// With scripts off, Update is how a changed parent reaches its children.
import { type Node, withContainers, withDescendants } from '../form/definition/plan.ts'
import type { FieldState } from '../form/resolver/field-state.ts'
import { textAt } from '../form/resolver/input.ts'
import { rootOf } from '../form/resolver/walk.ts'
import { UPDATE } from '../markup/fallback.ts'
import type { Renderer } from './renderer.ts'
import { isConditional, isRefreshed, type Place } from './requests.tsx'

const follows = (node: Node) => isRefreshed(node) || isConditional(node)

/** Stands among the form's buttons, where it also serves when a request has failed. */
export const UpdateButton = ({ renderer, nodes }: { renderer: Renderer; nodes: Node[] }) =>
  nodes.flatMap(withDescendants).some(follows) ? (
    <button type="submit" class={renderer.classes.button} {...UPDATE}>
      {renderer.say('update')}
    </button>
  ) : null

const followers = new WeakMap<Node, Node[]>()

/** The form's own fields that follow this one, or that hold a field which does. */
const followersOf = (parent: Node): Node[] => {
  let found = followers.get(parent)
  if (!found) {
    const isChild = (node: Node) => follows(node) && node.links.some((link) => link.node === parent)
    const fields = withContainers(parent).at(-1)?.parts.values() ?? []
    found = [...fields].filter((field) => withDescendants(field).some(isChild))
    followers.set(parent, found)
  }
  return found
}

/** Whether changing a field changes another on the same page, which in a wizard is one step. */
export const isFollowed = (field: FieldState): boolean => {
  if (!field.node.hasDependants || field.node.readOnly) return false
  const { children } = rootOf(field)
  const isOnPage = (node: Node) => field.run.partial || children.some((one) => one.node === node)
  return followersOf(field.node).some(isOnPage)
}

/** Whether this request came from the field's own Update button. */
export const wasUpdated = (field: FieldState): boolean =>
  field.node.hasDependants && textAt(rootOf(field).input, '_action') === `update:${field.name}`

interface Props {
  renderer: Renderer
  node: Node
  place: Place
  label: string
  variant: { updated: boolean }
}

/** Comes straight after a parent. It takes the focus back, so that Tab goes on to the next field. */
export const NearUpdate = ({ renderer: { classes, say }, node, place, label, variant }: Props) => (
  <div data-hf-update="">
    {!node.repeated && <span class={classes.hint}>{say('updateHint')}</span>}
    <button
      type="submit"
      class={classes.rowButton}
      {...UPDATE}
      value={`update:${place.name}`}
      autofocus={variant.updated}
    >
      {say('update')}
      <span data-hf-unseen="">: {label}</span>
    </button>
  </div>
)
