// What the form would not show this person, and the list and its export therefore leave out.
import type { Context } from 'hono'
import { dataKeyOf, type Node, withDescendants, withSurroundings } from '../form/definition/plan.ts'
import type { FieldState } from '../form/resolver/field-state.ts'
import { initialise } from '../form/resolver/resolve.ts'

const isConcealed = ({ kind, options }: Node) => Boolean(kind.secret || options.writeOnly)

/** Such a condition may hold for some records and not for others. It may read the request too. */
export const hasParentCondition = ({ options, links }: Node): boolean =>
  options.when !== undefined && links.length > 0

export const mayBeWithheld = (node: Node): boolean =>
  isConcealed(node) || node.options.when !== undefined

export const mayWithholdParts = (node: Node): boolean =>
  withDescendants(node).slice(1).some(mayBeWithheld)

/** Whether the field is kept from this person in every record. */
export const isWithheld = async (node: Node, c: Context): Promise<boolean> => {
  // From the outside in, as the form asks.
  for (const each of withSurroundings(node).reverse()) {
    if (isConcealed(each)) return true
    const { when } = each.options
    if (when && !hasParentCondition(each) && !(await when({}, c))) return true
  }
  return false
}

/** A field's stored value, with only the parts that the form shows. */
export const shownValue = async (field: FieldState): Promise<unknown> => {
  const { node } = field
  await initialise(field)
  if (!field.shown || isConcealed(node)) return undefined
  if (field.initial == null || !mayWithholdParts(node)) return field.initial
  const { repeat } = node.kind
  if (repeat) {
    const rows = await Promise.all(repeat.keys(field).map((key) => shownValue(field.child(key))))
    return rows.filter((row) => row !== undefined)
  }
  const parts: Record<string, unknown> = {}
  for (const part of node.parts.values()) {
    const key = dataKeyOf(part)
    if (key !== undefined) parts[key] = await shownValue(field.child(part.key))
  }
  return parts
}
