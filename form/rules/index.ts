// What is exported as `rule`.

export { across, allOrNone, atLeastOne, equal, realDate, requiredIf } from './across-fields.ts'
export { ascii, escapeHtml, not, printable, removeSpaces, word } from './one-field.ts'
