/** What any form may say. Kinds, rules and widgets bring the rest, so bundles carry only that. */
export const core = {
  required: 'Fill in {label}',
  requiredChoice: 'Choose an option for {label}',
  requiredTick: 'Tick “{label}” to continue',
  notOffered: 'Choose one of the options offered for {label}',
  invalid: 'Check what you entered for {label}',
  minLength: {
    one: '{label} must be at least {count} character',
    other: '{label} must be at least {count} characters',
  },
  maxLength: {
    one: '{label} must be at most {count} character',
    other: '{label} must be at most {count} characters',
  },
  length: {
    one: '{label} must be exactly {count} character',
    other: '{label} must be exactly {count} characters',
  },
  minItems: {
    one: '{label} must have at least {count} entry',
    other: '{label} must have at least {count} entries',
  },
  maxItems: {
    one: '{label} must have at most {count} entry',
    other: '{label} must have at most {count} entries',
  },
  items: {
    one: '{label} must have exactly {count} entry',
    other: '{label} must have exactly {count} entries',
  },
  min: '{label} must be {min} or more',
  max: '{label} must be {max} or less',
  pattern: 'Enter {label} in the format asked for',
  oneOf: '{label} must be one of: {values}',
  integer: 'Enter {label} as a whole number',
  email: 'Enter {label} like name@example.com',
  url: 'Enter {label} as a web address, like https://example.com',

  problemTitle: 'There is a problem',
  errorPrefix: 'Error:',
  failed: 'The server could not be reached, or did not answer as expected. Try again, or reload.',
  prompt: 'Choose…',
  submit: 'Submit',
  update: 'Update',
  revealed: '{label} is now shown',
  unanswered: 'Not given',
  yes: 'Yes',
  no: 'No',
}
