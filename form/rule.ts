// What is exported as `rule`.
export { ascii, escapeHtml, not, printable, removeSpaces, word } from './actions.ts'
export { across, allOrNone, atLeastOne, equal, realDate, requiredIf } from './rules.ts'
