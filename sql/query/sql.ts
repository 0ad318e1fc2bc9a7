// SQL that belongs to no library yet. An adapter spells its names and binds its values.
import type { Select } from './query.ts'

export type Piece =
  | { type: 'text'; text: string }
  | { type: 'value'; value: unknown }
  /** A column as the author names it, in the rows that go by the alias `of`. */
  | { type: 'column'; of: string; name: string }
  | { type: 'select'; select: Select }
  /** An expression of the adapter's own library. */
  | { type: 'native'; expression: unknown }

export class Sql {
  readonly pieces: readonly Piece[]

  constructor(pieces: readonly Piece[]) {
    this.pieces = pieces
  }
}

const piecesOf = (part: unknown): readonly Piece[] =>
  part instanceof Sql ? part.pieces : [{ type: 'value', value: part }]

/** Whatever is inside `${}` is bound as a parameter, unless it is SQL itself. */
export const sql = (texts: TemplateStringsArray, ...parts: unknown[]): Sql =>
  new Sql(
    texts.flatMap((text, at): Piece[] => [
      ...(at > 0 ? piecesOf(parts[at - 1]) : []),
      { type: 'text', text },
    ]),
  )

/** Never for text from a request. */
export const raw = (text: string | number | bigint): Sql =>
  new Sql([{ type: 'text', text: `${text}` }])

export const columnIn = (of: string, name: string): Sql => new Sql([{ type: 'column', of, name }])

export const subquery = (select: Select): Sql => new Sql([{ type: 'select', select }])

export const native = (expression: unknown): Sql => new Sql([{ type: 'native', expression }])

export const join = (parts: readonly unknown[], separator = ', '): Sql =>
  new Sql(
    parts.flatMap((part, at) => [...(at > 0 ? raw(separator).pieces : []), ...piecesOf(part)]),
  )

/** Joins by halves, since D1 limits how deep an expression may be. */
export const chain = (parts: readonly Sql[], operator: string, none: Sql): Sql => {
  if (parts.length < 2) return parts[0] ? sql`(${parts[0]})` : none
  const middle = parts.length >> 1
  const halves = [parts.slice(0, middle), parts.slice(middle)]
  return sql`(${join(
    halves.map((half) => chain(half, operator, none)),
    ` ${operator} `,
  )})`
}

export const allOf = (conditions: readonly Sql[]): Sql => chain(conditions, 'and', sql`1 = 1`)

export const anyOf = (conditions: readonly Sql[]): Sql => chain(conditions, 'or', sql`1 = 0`)

/** The dialect of a library, told by how it spells a name and a parameter. */
export const dialectSpelling = (sample: string) =>
  sample.includes('$') ? 'postgres' : sample.includes('`') ? 'mysql' : 'sqlite'
