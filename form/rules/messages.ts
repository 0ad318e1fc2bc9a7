export const ruleMessages = {
  ascii: '{label} must have only unaccented letters, digits and punctuation',
  printable: '{label} must not have tabs, line breaks or control characters',
  word: '{label} must have only letters, digits and underscores',
  not: '{label} cannot have this value. Enter a different one',
  gt_value: '{label} must be more than {min}',
  lt_value: '{label} must be less than {max}',
  multiple_of: '{label} must be a multiple of {count}',
  atLeastOne: 'Fill in {labels}',
  allOrNone: 'Fill in {labels} together, or leave them all blank',
  requiredIf: '{label} is required when {other} is filled in',
  realDate: '{label} must be a date that exists. Check the day and the month',
  equal: '{label} must be the same as {other}',
}
