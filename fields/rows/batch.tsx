// When the rows of a list share a parent, one request serves them all.
import {
  type Node,
  outermost,
  withContainers,
  withDescendants,
  withSurroundings,
} from '../../form/definition/plan.ts'
import type { Settings } from '../../form/definition/settings.ts'
import { idPart } from '../../partials/context.ts'
import type { Batch } from '../../partials/repeat.ts'
import {
  checkedAgainst,
  idAt,
  isConditional,
  isLive,
  isRefreshed,
  isShared,
  neededToValidate,
  type Props,
  REFRESH,
  RequestInput,
  selectorsFor,
} from '../../partials/requests.tsx'

export const batchOf = (list: Node, settings: Settings): Batch => {
  const inside = list.item && !list.repeated ? withDescendants(list.item) : []
  const following = inside.filter((node) => node.ancestors.some((parent) => isShared(parent, node)))
  const conditional = following.filter(isConditional)
  const refreshed = following.filter(isRefreshed)
  const checked = following.filter(
    (node) =>
      isLive(node, settings) && checkedAgainst(node).some((parent) => isShared(parent, node)),
  )
  return { conditional, refreshed, checked, all: [...conditional, ...refreshed, ...checked] }
}

/** How the ids of a field end, whichever row it is in. */
const idEnding = ({ key, container }: Node): string =>
  key && container ? `${idEnding(container)}-${idPart(key)}` : ''

export const BatchRequest = (props: Props) => {
  const { renderer, place, node: list } = props
  const { conditional, refreshed, checked, all } = batchOf(list, renderer.settings)
  if (all.length === 0) return null
  const { part, listen, send } = selectorsFor(place, list)
  const id = idAt(place, list)
  const inEachRow = (node: Node, name: string) => `[id^=${id}-][id$=${idEnding(node)}-_${name}]`

  const needed = outermost([
    ...all.flatMap((node) => node.ancestors),
    ...refreshed,
    ...conditional.filter(({ options }) => options.prefill),
    ...checked.flatMap(neededToValidate),
  ])
  const own = needed.filter((node) => withContainers(node).includes(list))
  const shared = needed.filter((node) => !own.includes(node))
  const conditions = [...own, ...conditional]
    .flatMap(withSurroundings)
    .filter((node) => node.repeated && isConditional(node))
  const { include } = send(
    shared,
    `#${id} [name$=_row]`,
    ...own.map((node) => inEachRow(node, 'field')),
    ...new Set(conditions.map((node) => inEachRow(node, 'off'))),
    ...conditional.map((node) => inEachRow(node, 'held')),
  )
  return (
    <>
      <RequestInput
        {...props}
        attrs={REFRESH}
        method="post"
        url={`${place.url}&_rows=${place.name}`}
        trigger={[...listen(shared), 'hf-refresh'].join()}
        target={part(list, 'batch')}
        busy={refreshed.map((node) => inEachRow(node, 'field')).join() || undefined}
        include={include}
      />
      <div id={`${id}-_batch`} data-hf-batch="" hidden />
    </>
  )
}
