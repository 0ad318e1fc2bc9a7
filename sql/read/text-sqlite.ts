// SQLite knows the case of ASCII letters only, and D1 refuses a pattern of more than 50 bytes.
import { allOf, anyOf, raw, type Sql, sql, subquery } from '../query/sql.ts'
import { ref, SOURCE } from './fetch.ts'
import { codeOf, isAscii, type Letter } from './letters.ts'
import { narrowed, type Relation } from './relation.ts'
import { folded, stemsOf } from './text-index.ts'

const MAX_PATTERN_BYTES = 48

const lowerAscii = (text: string) => text.replace(/[A-Z]/g, (letter) => letter.toLowerCase())

/** A GLOB that every match passes and little else does: as many letters as fit, each as a range. */
const sieveOf = (letters: readonly Letter[]): string => {
  let pattern = ''
  for (const { base, spellings } of letters) {
    const others = spellings.filter((one) => !isAscii(one)).sort((a, b) => codeOf(a) - codeOf(b))
    const range = others.length > 4 ? `${others[0]}-${others.at(-1)}` : others.join('')
    const plain = isAscii(base) ? base : ''
    const next = range || '*?['.includes(base) ? `[${plain}${range}]` : plain
    if (new TextEncoder().encode(pattern + next).length > MAX_PATTERN_BYTES) break
    pattern += next
  }
  return pattern
}

/** SQLite has no `translate`, so this walks through the text. It is slow, and kept for what the sieve passes. */
const withoutAccents = (subject: Sql, letters: readonly Letter[]): Sql => {
  const pairs = new Map(
    letters.flatMap(({ base, spellings }) =>
      spellings.filter((one) => one !== base && !isAscii(one)).map((one) => [one, base] as const),
    ),
  )
  const literal = (side: Iterable<string>) => raw(`'${[...side].join('').replaceAll("'", "''")}'`)
  const [from, to] = [literal(pairs.keys()), literal(pairs.values())]
  const next = sql`substr(hfrest, 1, 1)`
  return sql`(with recursive hfwalk (hfrest, hfseen) as (
    select lower(${subject}), '' union all
    select substr(hfrest, 2), hfseen || substr(${to} || ${next}, instr(${from} || ${next}, ${next}), 1)
    from hfwalk where hfrest <> '') select hfseen from hfwalk where hfrest = '')`
}

const baseText = (letters: readonly Letter[]) => letters.map(({ base }) => base).join('')

export const containsInSqlite = (subject: Sql, text: string, letters: readonly Letter[]): Sql =>
  sql`case when instr(lower(${subject}), ${lowerAscii(text)}) then 1
    when lower(${subject}) glob ${`*${sieveOf(letters)}*`}
    then instr(${withoutAccents(subject, letters)}, ${baseText(letters)}) > 0 end`

/** What SQLite could take for a number, or what the spelling of one could start with. */
const NUMERIC = /^[-+.\d][-+.\de]*$/

const LAST_CHARACTER = '\u{10ffff}'

/** By its code points, which takes no parameter. */
const spelledOut = (text: string) => raw(`char(${[...text].map(codeOf)})`)

const FOLDED = 'hffold'

/**
 * SQLite serves no OR from an index while it has a COLLATE. So the rows gain each searched column
 * once more, with that collation as its own.
 */
export const withFolded = (relation: Relation, columns: readonly string[]): Relation => {
  const { query, load } = relation
  const added = columns.map((column, at) => [`${FOLDED}${at}`, folded('sqlite', column)])
  const inner = subquery({ from: query.from, all: true, columns: Object.fromEntries(added) })
  const names = 'columns' in query.from ? query.from.columns : undefined
  return {
    ...relation,
    query: { ...query, from: { query: inner, as: SOURCE, columns: names } },
    load: (row) =>
      load(Object.fromEntries(Object.entries(row).filter(([name]) => !name.startsWith(FOLDED)))),
  }
}

/** For the column at `place` in `withFolded`: ranges, which an index can serve, and then the test itself. */
export const startsInSqlite = (
  relation: Relation,
  place: number,
  word: string,
  letters: readonly Letter[],
): Sql => {
  const subject = ref(`${FOLDED}${place}`)
  const typed = lowerAscii(word)
  const startsAsTyped = sql`instr(lower(${subject}), ${typed}) = 1`
  if (NUMERIC.test(typed)) {
    // Numbers sort by value, before all text. If the column holds any, the range must take them all in.
    const { query } = narrowed(relation, sql`${subject} < ''`)
    const numbers = subquery({ ...query, columns: { found: sql`1` } })
    const first = sql`case when exists ${numbers} then -9e999 else ${typed} end`
    return sql`${subject} between ${first} and ${typed + LAST_CHARACTER} and ${startsAsTyped}`
  }
  const ranges = stemsOf(letters).map(({ text, isAccented }) => {
    const first = spelledOut(isAccented ? `${text}\x80` : text)
    const last = spelledOut(text + LAST_CHARACTER)
    // Without the hints, a dozen ranges look like more work than the whole table.
    return sql`likelihood(${subject} >= ${first}, 0.001) and likelihood(${subject} <= ${last}, 0.001)`
  })
  if (letters.every(({ spellings }) => spellings.every(isAscii)))
    return allOf([...ranges, startsAsTyped])
  const start = sql`substr(${subject}, 1, ${raw(letters.length)})`
  return allOf([
    anyOf(ranges),
    sql`case when ${startsAsTyped} then 1
      when lower(${subject}) glob ${`${sieveOf(letters)}*`}
      then ${withoutAccents(start, letters)} = ${baseText(letters)} end`,
  ])
}
