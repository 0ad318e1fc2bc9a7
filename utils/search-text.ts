export const MAX_SEARCH = 200

/** What a search box sent, fit to hand to a database. */
export const searchable = (text = ''): string => text.replaceAll('\0', '').slice(0, MAX_SEARCH)

/** The words of a search. The comma in "Lee, Ann" is no part of one. */
export const searchWords = (text: string): string[] =>
  text.split(/(?<=[^\s,]),(?=\s|$)|\s/).filter(Boolean)
