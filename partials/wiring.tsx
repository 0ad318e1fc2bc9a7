// Which requests a field makes, what each listens to, and what each sends.
import type { Attrs } from '../form/look.ts'
import { family, hasSecret, hasUpload, lineage, type Node, outermost } from '../form/plan.ts'
import type { Settings } from '../form/settings.ts'
import { type Request, request } from '../widgets/htmx.ts'
import { idPart, type Style } from './sheet.ts'

/** Where a field is in this request: `scope0` is the form's id, `scope1` its row's, and so on. */
export type Place = { url: string; name: string } & Record<`scope${number}`, string>

/** Its `when` can change as the person types, so it has a wrapper that stays while it is gone. */
export const isConditional = (node: Node) => Boolean(node.options.when) && node.links.length > 0

export const isRefreshed = ({ kind, links, options }: Node): boolean =>
  Boolean(kind.trigger || (kind.offer && links.length > 0 && !Array.isArray(options.options)))

const partnersOf = (node: Node): Node[] =>
  node.rules.flatMap(({ owner, members }) =>
    owner === node ? [] : members.flatMap(([, member]) => (member === node ? [] : member)),
  )

/** What must be sent to validate a field. */
const evidenceFor = (node: Node): Node[] =>
  outermost(
    [node, ...partnersOf(node)].flatMap((n) => [n, ...family(n).flatMap((m) => m.ancestors)]),
  )

export const isLive = (node: Node, settings: Settings): boolean => {
  const { kind, options } = node
  const judged = kind.parts ? kind.join || options.check || options.schema : !kind.repeat
  return (
    Boolean(judged) &&
    settings.live !== false &&
    settings.errors !== 'summary' &&
    lineage(node).every((at) => at.options.live !== false) &&
    !node.locked &&
    !evidenceFor(node).some(hasUpload)
  )
}

export const idAt = (place: Place, node: Node): string => {
  if (node.key && node.container) return `${idAt(place, node.container)}-${idPart(node.key)}`
  return place[`scope${lineage(node).filter(({ key }) => !key).length}`] as string
}

const wire = (place: Place, node: Node) => {
  const around = lineage(node)
  /** The conditions that can take `other` off the page while this field stays. */
  const gates = (other: Node) =>
    lineage(other).filter((n) => isConditional(n) && !around.includes(n))
  const part = (of: Node, name: string) => `#${idAt(place, of)}-_${name}`
  return {
    part,
    listen: (nodes: Node[]) => [
      ...new Set(
        nodes.map((other) => {
          const gate = gates(other).at(-1)
          return `change from:${gate ? part(gate, 'when') : part(other, 'field')}`
        }),
      ),
    ],
    send: (nodes: Node[], ...extra: string[]) => ({
      include: [
        ...nodes.flatMap((n) => [part(n, 'field'), ...gates(n).map((gate) => part(gate, 'off'))]),
        ...extra,
      ].join(','),
      // Passwords must stay out of URLs, and rows and long texts would not fit in one.
      method: nodes
        .flatMap((n) => [n, ...n.guests])
        .flatMap(family)
        .some((n) => hasSecret(n) || n.item || n.kind.part === 'textarea')
        ? ('post' as const)
        : ('get' as const),
    }),
  }
}

type Props = { style: Style; place: Place; node: Node }

/** It belongs to an empty form, because htmx would post all of the form that it stands in. */
const Requester = ({ style, place, attrs, ...sent }: Props & Request & { attrs?: Attrs }) => {
  const tokens = sent.method === 'post' && style.settings.hiddenInputs && `#${place.scope0}-_tokens`
  const include = [sent.include, tokens].filter(Boolean).join(',') || undefined
  return (
    <input
      type="hidden"
      form={`${place.scope0}-_void`}
      {...attrs}
      {...request({ ...sent, include })}
    />
  )
}

const REFRESH = { 'data-hf-refresh': '' }

export const RefreshRequest = (props: Props) => {
  const { place, node } = props
  const { part, listen, send } = wire(place, node)
  const id = idAt(place, node)
  return (
    <Requester
      {...props}
      attrs={{ ...REFRESH, id: `${id}-_options` }}
      url={`${place.url}&_options=${place.name}`}
      trigger={[...listen(node.ancestors), node.kind.trigger?.(id) ?? [], 'hf-refresh']
        .flat()
        .join()}
      target={`#${id}`}
      busy={part(node, 'field')}
      {...send([...node.ancestors, node])}
    />
  )
}

export const WhenRequest = (props: Props) => {
  const { place, node } = props
  const { part, listen, send } = wire(place, node)
  return (
    <Requester
      {...props}
      attrs={REFRESH}
      url={`${place.url}&_when=${place.name}`}
      trigger={[...listen(node.ancestors), 'hf-refresh'].join()}
      target={part(node, 'body')}
      {...send(node.ancestors, part(node, 'off'))}
    />
  )
}

export const AddRequest = (props: Props) => {
  const { place, node } = props
  const { part, send } = wire(place, node)
  const outside = family(node)
    .flatMap(({ ancestors }) => ancestors)
    .filter((other) => !lineage(other).includes(node))
  return (
    <Requester
      {...props}
      url={`${place.url}&_row=${place.name}`}
      trigger={`click from:${part(node, 'add')}`}
      target={`#${idAt(place, node)}`}
      overlap="queue all"
      {...send(outermost(outside))}
    />
  )
}

export const ValidateRequests = (props: Props) => {
  const { place, node } = props
  const { part, listen, send } = wire(place, node)
  const id = idAt(place, node)
  const shared = {
    ...props,
    ...send(evidenceFor(node)),
    method: 'post' as const,
    target: part(node, 'error'),
    lock: part(node, 'validate'),
  }
  const url = `${place.url}&_validate=${place.name}`
  // A kind with a trigger has a control, such as a search box, that is not its value.
  const trigger = `change from:${node.kind.trigger ? `#${id}` : part(node, 'field')}`
  const parents = node.options.check ? node.links.map((link) => link.node) : []
  const others = listen([...parents, ...partnersOf(node)]).join()
  return (
    <>
      <Requester {...shared} attrs={{ id: `${id}-_validate` }} url={url} trigger={trigger} />
      {others && <Requester {...shared} url={`${url}&_quiet`} trigger={others} />}
    </>
  )
}
