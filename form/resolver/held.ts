// A conditional field that is hidden holds on to what was entered in it, in case it returns.
// `<name>._held` has its entries as JSON. A value that may not be kept, such as a password, is `null`.
import type { FormDefinition, FormOptions } from '../definition/form.ts'
import { type Node, withMembers } from '../definition/plan.ts'
import type { FieldState } from './field-state.ts'
import { descend, type Input, inputAt, textAt } from './input.ts'
import { HELD, isAnswered, OFF } from './page.ts'

type Entry = [name: string, value: string]

/** All that was sent under a name, but no password. A file leaves its name, and is asked for again. */
const sentUnder = (name: string, input: Input | undefined, node: Node | undefined): Entry[] => {
  if (!input) return []
  if (node?.kind.secret) return inputAt(input, '_row') ? [[`${name}._row`, '']] : []
  const texts = input.entries.flatMap((sent) => (typeof sent === 'string' ? sent : sent.name || []))
  return [
    ...texts.map((text): Entry => [name, text]),
    ...[...(input.children ?? [])].flatMap(([key, child]) =>
      key === HELD ? [] : sentUnder(`${name}.${key}`, child, node?.item ?? node?.parts.get(key)),
    ),
  ]
}

/** What was sent for a field, under its names in the HTML. */
export const sentFor = ({ name, input, node, run }: FieldState): Entry[] => {
  const { prefix } = run.settings as FormOptions
  return sentUnder(prefix ? `${prefix}.${name}` : name, input, node)
}

/** What a hidden field passes on to the next page. It is empty if the person never had the field. */
export const heldBy = (field: FieldState): string => {
  const { run, node, unbound } = field
  const fields = withMembers(node).map((member) => field.relative(member))
  // A URL gets shared, and should say no more than its page shows.
  if (unbound || run.inUrl || !fields.some(isAnswered)) return ''
  const entries = fields.flatMap(sentFor)
  // No entries may be an answer, as from a box that was unticked, unless none were asked for.
  const isAnswer = entries.length > 0 || !(run.partial || node.kind.secret)
  return isAnswer ? JSON.stringify(entries) : ''
}

const isEntry = (item: unknown): item is [name: string, value: string | null] =>
  Array.isArray(item) &&
  typeof item[0] === 'string' &&
  (typeof item[1] === 'string' || item[1] === null)

const parse = (text: string) => {
  try {
    const items: unknown = JSON.parse(text)
    return Array.isArray(items) && items.every(isEntry) ? items : undefined
  } catch {
    return undefined
  }
}

/** Files what hidden fields hold as if it had been sent, and gives the number of those entries. */
export const unpackHeld = (form: FormDefinition, root: Input): number => {
  let count = 0

  const unpack = (node: Node, container: Input, path: string) => {
    const text = textAt(inputAt(container, node.key), HELD)
    const entries = text && parse(text)
    if (!entries) return
    count += entries.length
    const keys = withMembers(node).map(({ key }) => key)
    for (const key of keys) container.children?.delete(key)
    const add = (name: string, value: string) =>
      descend(root, name, form['~depth']).entries.push(value)
    add(`${path}${node.key}.${HELD}`, '')
    for (const [name, value] of entries) {
      if (!keys.some((key) => `${name}.`.startsWith(`${path}${key}.`))) continue
      if (value === null) add(`${name}.${OFF}`, '')
      else add(name, value)
    }
  }

  const visit = ({ item, parts }: Node, input: Input | undefined, path: string) => {
    if (!input?.children) return
    if (item) for (const [key, row] of input.children) visit(item, row, `${path}${key}.`)
    for (const [key, part] of parts) {
      if (part.options.when) unpack(part, input, path)
      visit(part, inputAt(input, key), `${path}${key}.`)
    }
  }

  const { prefix } = form.options
  visit(form['~root'], prefix ? inputAt(root, prefix) : root, prefix ? `${prefix}.` : '')
  return count
}
