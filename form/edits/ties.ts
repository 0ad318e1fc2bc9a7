import { allEdits, type Edit, keyOf } from './edit.ts'

/** Every pair of fields that `dependsOn` or a rule validates together, both ways round. */
export const tiesIn = (root: Edit): [Edit, Edit][] => {
  const edits = allEdits(root)
  const byField = new Map(edits.map((edit) => [edit.field, edit]))
  return edits.flatMap((edit) => {
    const { ancestors, kind, links, rules } = edit.field.node
    // A computed value is made of its parents' parents too.
    const parents = kind.computed ? ancestors : links.map(({ node }) => node)
    if (kind.computed && keyOf(edit.field) === undefined) return []
    const partners = rules.flatMap(({ owner, members }) =>
      owner === edit.field.node ? [] : members.map(([, node]) => node),
    )
    return [...parents, ...partners].flatMap((node): [Edit, Edit][] => {
      const other = byField.get(edit.field.relative(node))
      return other && other !== edit
        ? [
            [edit, other],
            [other, edit],
          ]
        : []
    })
  })
}
