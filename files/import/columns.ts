// Which of a form's fields a column can fill, and which column is meant for which.
import type { Node } from '../../form/definition/plan.ts'
import type { FieldState } from '../../form/resolver/field-state.ts'
import { findLabel } from '../../form/resolver/initialise.ts'
import { initialise } from '../../form/resolver/resolve.ts'

/** What a column can be imported as. */
export interface Target {
  /** A field's name in the form, such as `address.city`, or the key's. */
  name: string
  label: string
  /** The headings that stand for it, the surest first. */
  headings: string[]
  isKey: boolean
  /** None for a key that is not a field. */
  node: Node | undefined
}

/** Its parts have a column each. Date menus are one value, and take one cell. */
export const isGroup = ({ kind }: Node): boolean =>
  kind.parts !== undefined && kind.name !== 'dateSelect'

/** A person can fill it in, but only in the form itself. */
export const needsPage = ({ kind }: Node): boolean =>
  Boolean(kind.repeat || kind.upload) || kind.name === 'captcha'

const fitsInCell = (node: Node): boolean => !node.readOnly && !node.kind.members && !needsPage(node)

/** Gives a form's fields their labels and parts, without reading or loading anything. */
export const outline = async (field: FieldState): Promise<FieldState> => {
  await findLabel(field)
  if (isGroup(field.node)) {
    field.children = [...field.node.parts.keys()].map((key) => field.child(key))
    await Promise.all(field.children.map(outline))
  }
  return field
}

const pathOf = (field: FieldState): FieldState[] =>
  field.container ? [...pathOf(field.container), field] : []

const targetOf = (field: FieldState, [key, ...keyHeadings]: readonly string[]): Target => {
  const { name, node } = field
  const path = pathOf(field)
  const storedName = path.map((part) => part.options.storeAs || part.key).join('.')
  const label = path.map((part) => part.label).join(': ')
  const isKey = key === name || key === storedName
  const headings = [label, name, storedName, field.label, field.key, ...(isKey ? keyHeadings : [])]
  return { name, label, headings, isKey, node }
}

/** `root` is an outline. `key` is the key's name, and then other headings for it. */
export const targetsOf = async (root: FieldState, key: readonly string[]): Promise<Target[]> => {
  const fields = root.all().filter(({ node }) => !isGroup(node) && fitsInCell(node))
  // A field that is hidden whatever the row says is hidden from this user.
  await Promise.all(fields.filter(({ node }) => node.ancestors.length === 0).map(initialise))
  const targets = fields.filter(({ shown }) => shown).map((field) => targetOf(field, key))
  const [name] = key
  if (name === undefined || targets.some(({ isKey }) => isKey)) return targets
  return [
    { name, label: key[1] ?? name, headings: [...key], isKey: true, node: undefined },
    ...targets,
  ]
}

const exactly = (text: string) => text.trim()

const loosely = (text: string) =>
  text
    .normalize('NFKD')
    .replace(/[\u0300-\u036f\s_.:*-]/g, '')
    .toLowerCase()

/** The target of each column. A heading that fits two targets equally well gets neither. */
export const guessColumns = (
  header: readonly string[],
  targets: readonly Target[],
): (Target | undefined)[] => {
  const columns: (Target | undefined)[] = header.map(() => undefined)
  const ranks = Math.max(...targets.map(({ headings }) => headings.length))
  for (const spell of [exactly, loosely]) {
    const spelt = header.map(spell)
    for (let rank = 0; rank < ranks; rank++) {
      const wanted = targets.map(({ headings }) => spell(headings[rank] ?? ''))
      for (const [column, heading] of spelt.entries()) {
        if (columns[column] || heading === '') continue
        const fits = targets.filter(
          (target, i) => wanted[i] === heading && !columns.includes(target),
        )
        if (fits.length === 1) columns[column] = fits[0]
      }
    }
  }
  return columns
}
