// A uniqueness check asks the database, which knows nothing yet of the file's other rows.
import type { Node } from '../../form/definition/plan.ts'
import { problem } from '../../form/messages/translate.ts'
import { toArray } from '../../utils/collections.ts'
import type { Row } from './row.ts'

/** What `record.unique` notes on its check, as `~unique`. */
interface Uniqueness {
  ignoreCase?: boolean | undefined
  /** The parents within which the value is unique. */
  by?: readonly string[]
}

const uniquenessOf = ({ options }: Node): Uniqueness[] =>
  toArray(options.check).flatMap((check) =>
    '~unique' in check ? [check['~unique'] as Uniqueness] : [],
  )

const textOf = (value: unknown) => (typeof value === 'object' ? JSON.stringify(value) : `${value}`)

/** Makes a function that fails a row for each unique value that an earlier valid row has. */
export const duplicateFinder = (fields: readonly Node[], alsoUnique: readonly Node[]) => {
  const constraints = [
    ...fields.flatMap((node) => uniquenessOf(node).map((how) => ({ node, how }))),
    ...alsoUnique.map((node) => ({ node, how: {} as Uniqueness })),
  ].map((constraint) => ({ ...constraint, lines: new Map<string, number>() }))

  return ({ root, writes }: Row, line: number): void => {
    const claims = constraints.flatMap(({ node, how: { ignoreCase, by = [] }, lines }) => {
      const field = root.relative(node)
      const isWritten = writes(node) || node.ancestors.some(writes)
      if (!isWritten || field.blank || field.failed) return []
      const text = ignoreCase ? textOf(field.value).toLowerCase() : textOf(field.value)
      const value = JSON.stringify([text, ...by.map((name) => textOf(field.parents[name]))])
      const first = lines.get(value)
      if (first !== undefined) field.fail(problem('cellRepeated', { line: `${first}` }))
      return [{ lines, value }]
    })
    if (!root.failed) for (const { lines, value } of claims) lines.set(value, line)
  }
}
