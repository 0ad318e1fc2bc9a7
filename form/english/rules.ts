export const rules = {
  ascii: '{label} must have only unaccented letters, digits and punctuation',
  printable: '{label} must not have tabs, line breaks or control characters',
  word: '{label} must have only letters, digits and underscores',
  not: 'Enter something else for {label}',
  atLeastOne: 'Fill in {labels}',
  allOrNone: 'Fill in {labels} together, or leave them all blank',
  requiredIf: 'Fill in {label}, which is needed with {other}',
  equal: '{label} must be the same as {other}',
}
