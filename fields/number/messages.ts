export const numberMessages = {
  number: '{label} must be a number, such as {example}',
  grouping: '{label} must be written like {example}',
  precision: {
    one: '{label} must have at most {count} decimal place',
    other: '{label} must have at most {count} decimal places',
  },
  tooManyDigits: '{label} has too many digits to be saved exactly',
  currency: '{label} must be an amount in {currency}',
  step: '{label} must be in steps of {step}, starting at {min}',
}
