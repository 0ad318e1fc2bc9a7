// Which requests a field makes, what each listens to, and what each sends.

import {
  hasUpload,
  type Node,
  outermost,
  withContainers,
  withDescendants,
  withSurroundings,
} from '../form/definition/plan.ts'
import { isSensitive } from '../form/definition/sensitive.ts'
import type { Settings } from '../form/definition/settings.ts'
import type { Attrs } from '../form/definition/theme.ts'
import { PAGE_LOCALE } from '../form/resolver/run.ts'
import { leanRequest, type Request } from '../markup/htmx.ts'
import { idPart } from './context.ts'
import type { Renderer } from './renderer.ts'

/** Where a field is in this request: `formId` is the form's id, `rowId1` that of its outermost row, and so on. */
export type Place = { url: string; name: string } & { formId: string } & Record<
    `rowId${number}`,
    string
  >

/** Its `when` or `prefill` can replace it as the person types, so it has a wrapper that stays. */
export const isConditional = ({ options, links }: Node) =>
  Boolean(options.when || options.prefill) && links.length > 0

export const isRefreshed = ({ kind, links, options }: Node): boolean =>
  Boolean(
    kind.trigger ||
      (kind.content && !kind.upload && links.length > 0 && !Array.isArray(options.options)),
  )

const tiedByRules = (node: Node): Node[] =>
  node.rules.flatMap(({ owner, members }) =>
    owner === node ? [] : members.flatMap(([, member]) => (member === node ? [] : member)),
  )

/** What must be sent to validate a field. */
export const neededToValidate = (node: Node): Node[] =>
  outermost(
    [node, ...tiedByRules(node)].flatMap((n) => [
      n,
      ...withDescendants(n).flatMap((m) => m.ancestors),
    ]),
  )

export const isLive = (node: Node, settings: Settings): boolean => {
  const { kind, options } = node
  const isValidated = kind.parts ? kind.join || options.check || options.schema : !kind.repeat
  return (
    Boolean(isValidated) &&
    settings.live !== false &&
    settings.errors !== 'summary' &&
    withContainers(node).every((at) => at.options.live !== false) &&
    !node.readOnly &&
    !neededToValidate(node).some(hasUpload)
  )
}

/** The parents whose change can alter the verdict on a field. */
export const checkedAgainst = (node: Node): Node[] =>
  node.options.check ? node.links.map((link) => link.node) : []

/** The outermost list of rows that a field lies in. */
const listAround = (node: Node): Node | undefined =>
  withContainers(node.container).findLast(({ item }) => item)

/** Whether all the rows of a field's list share this parent. The list then asks for them at once. */
export const isShared = (parent: Node, node: Node): boolean => {
  const list = listAround(node)
  return list !== undefined && !withContainers(parent).includes(list)
}

const unshared = (parents: Node[], node: Node) =>
  parents.filter((parent) => !isShared(parent, node))

/**
 * A URL is logged, kept and limited in length, so it may hold only a tick, or one choice from a list,
 * that is not sensitive. All else goes in a body, as does a field of a kind that is not known to be one of these.
 */
const fitsUrl = (node: Node): boolean => {
  const { kind, options, parts, members, nested } = node
  if (kind.repeat || kind.sendsMany || isSensitive(node)) return false
  // A control of the author's may well be typed in.
  if (options.widget || !nested.every(fitsUrl)) return false
  if (kind.parts || kind.members) return [...parts.values(), ...members].every(fitsUrl)
  if (kind.computed || kind.part === 'checkbox') return true
  const isListed = kind.part === 'select' || kind.frame === 'fieldset'
  return isListed && kind.choices !== undefined && !kind.choices.multiple && !options.unlisted
}

export const idAt = (place: Place, node: Node): string => {
  if (node.key && node.container) return `${idAt(place, node.container)}-${idPart(node.key)}`
  const depth = withContainers(node).filter(({ key }) => !key).length
  return depth === 0 ? place.formId : (place[`rowId${depth}`] as string)
}

export const selectorsFor = (place: Place, node: Node) => {
  const around = withSurroundings(node)
  /** The conditions that can take `other` off the page while this field stays. */
  const conditionsOf = (other: Node) =>
    withSurroundings(other).filter((n) => isConditional(n) && !around.includes(n))
  const part = (of: Node, name: string) => `#${idAt(place, of)}-_${name}`
  return {
    part,
    listen: (nodes: Node[]) => [
      ...new Set(
        nodes.map((other) => {
          const condition = conditionsOf(other).at(-1)
          return `change from:${condition ? part(condition, 'when') : part(other, 'field')}`
        }),
      ),
    ],
    send: (nodes: Node[], ...extra: string[]) => ({
      include: [
        ...nodes.flatMap((n) => [
          part(n, 'field'),
          ...conditionsOf(n).map((condition) => part(condition, 'off')),
        ]),
        ...extra,
      ].join(','),
      method: nodes.every(fitsUrl) ? ('get' as const) : ('post' as const),
    }),
  }
}

export type Props = { renderer: Renderer; place: Place; node: Node }

/** It belongs to an empty form, because htmx would post all of the form that it stands in. */
export const RequestInput = ({
  renderer,
  place,
  attrs,
  ...sent
}: Props & Request & { attrs?: Attrs }) => {
  const tokens =
    sent.method === 'post' && renderer.settings.hiddenInputs && `#${place.formId}-_tokens`
  const locale = renderer.form['~localised'] && `#${place.formId}-${PAGE_LOCALE}`
  const include = [sent.include, tokens, locale].filter(Boolean).join(',') || undefined
  return (
    <input
      type="hidden"
      form={`${place.formId}-_void`}
      {...attrs}
      {...leanRequest({ ...sent, include })}
    />
  )
}

export const REFRESH = { 'data-hf-refresh': '' }

export const RefreshRequest = (props: Props) => {
  const { place, node } = props
  const { part, listen, send } = selectorsFor(place, node)
  const id = idAt(place, node)
  const triggers = [listen(unshared(node.ancestors, node)), node.kind.trigger?.(id) ?? []].flat()
  if (triggers.length === 0) return null
  const sent = send([...node.ancestors, node])
  return (
    <RequestInput
      {...props}
      attrs={{ ...REFRESH, id: `${id}-_options` }}
      url={`${place.url}&_options=${place.name}`}
      trigger={[...triggers, 'hf-refresh'].join()}
      target={`#${id}`}
      busy={part(node, 'field')}
      include={sent.include}
      // A kind with a trigger asks for what was typed or opened in it.
      method={node.kind.trigger ? 'post' : sent.method}
    />
  )
}

/** `holds` says that the field is drawn hidden with what was entered in it, which no URL may show. */
export const WhenRequest = ({ holds, ...props }: Props & { holds: boolean }) => {
  const { place, node } = props
  const { part, listen, send } = selectorsFor(place, node)
  const triggers = listen(unshared(node.ancestors, node))
  if (triggers.length === 0) return null
  const needed = [...node.ancestors, ...(node.options.prefill ? [node] : [])]
  const sent = send(needed, part(node, 'off'), ...(holds ? [part(node, 'held')] : []))
  return (
    <RequestInput
      {...props}
      attrs={REFRESH}
      url={`${place.url}&_when=${place.name}`}
      trigger={[...triggers, 'hf-refresh'].join()}
      target={part(node, 'body')}
      include={sent.include}
      method={holds ? 'post' : sent.method}
    />
  )
}

export const AddRequest = (props: Props) => {
  const { place, node } = props
  const { part, send } = selectorsFor(place, node)
  const outside = withDescendants(node)
    .flatMap(({ ancestors }) => ancestors)
    .filter((other) => !withContainers(other).includes(node))
  return (
    <RequestInput
      {...props}
      url={`${place.url}&_row=${place.name}`}
      trigger={`click from:${part(node, 'add')}`}
      target={`#${idAt(place, node)}`}
      overlap="queue all"
      {...send(outermost(outside))}
    />
  )
}

/** The other fields whose change has a field judged again. */
const alsoJudgedOn = (node: Node): Node[] => [
  ...unshared(checkedAgainst(node), node),
  ...tiedByRules(node),
]

/** A plain field in a row only marks its wrapper, and the script writes its request. */
export const validationMarks = ({ place, node }: Omit<Props, 'renderer'>): Attrs | undefined => {
  if (!node.repeated || node.kind.trigger || alsoJudgedOn(node).length > 0) return undefined
  const others = neededToValidate(node).filter((needed) => needed !== node)
  const { include } = selectorsFor(place, node).send(others)
  return {
    'data-hf-validate': place.name,
    'data-hf-needs': include ? `,${include}` : undefined,
  }
}

/** For the script, which fills it in for each marked field. No query has a `#`, so none looks like a hole. */
export const RowValidation = ({
  renderer,
  formId,
  url,
}: {
  renderer: Renderer
  formId: string
  url: string
}) => {
  const node = renderer.form['~root']
  if (!withDescendants(node).some(({ item }) => item)) return null
  const [id, name] = ['{#id}', '{#name}']
  return (
    <template data-hf-template="">
      <RequestInput
        renderer={renderer}
        node={node}
        place={{ formId, url, name }}
        attrs={{ id: `${id}-_validate` }}
        method="post"
        url={`${url}&_validate=${name}`}
        trigger={`change from:#${id}-_field`}
        target={`#${id}-_error`}
        include={`#${id}-_field{#needs}`}
      />
    </template>
  )
}

export const ValidateRequests = (props: Props) => {
  const { place, node } = props
  const { part, listen, send } = selectorsFor(place, node)
  const id = idAt(place, node)
  const shared = {
    ...props,
    ...send(neededToValidate(node)),
    method: 'post' as const,
    target: part(node, 'error'),
  }
  const url = `${place.url}&_validate=${place.name}`
  // A kind with a trigger has a control, such as a search box, that is not its value.
  const trigger = `change from:${node.kind.trigger ? `#${id}` : part(node, 'field')}`
  const others = listen(alsoJudgedOn(node)).join()
  const lock = part(node, 'validate')
  return (
    <>
      <RequestInput {...shared} attrs={{ id: `${id}-_validate` }} url={url} trigger={trigger} />
      {others && <RequestInput {...shared} url={`${url}&_quiet`} trigger={others} lock={lock} />}
    </>
  )
}
