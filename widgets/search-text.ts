export const MAX_SEARCH = 200

/** What a search box sent, fit to hand to a database. */
export const searchable = (text = ''): string => text.replaceAll('\0', '').slice(0, MAX_SEARCH)
