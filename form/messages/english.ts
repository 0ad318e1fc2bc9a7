/** What any form may say. Kinds, rules and widgets bring the rest, so bundles carry only that. */
export const coreMessages = {
  required: 'Fill in {label}',
  requiredChoice: 'Make a choice for “{label}”',
  requiredTick: 'Tick “{label}” to continue',
  notOffered: '{label} must be one of the options offered',
  invalid: 'Check what you entered for “{label}”',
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
  pattern: '{label} is not in the expected format',
  oneOf: '{label} must be one of: {values}',
  integer: '{label} must be a whole number',
  email: '{label} must be an address like name@example.com',
  url: '{label} must be a web address like https://example.com',

  problemTitle: 'There is a problem',
  errorPrefix: 'Error:',
  failed: 'The server could not be reached, or did not answer as expected. Try again, or reload.',
  prompt: 'Choose…',
  submit: 'Submit',
  update: 'Update',
  updateHint: 'If you change this, press Update to see what depends on it.',
  listLoading: 'Loading…',
  errorTitle: 'Error: {title}',
  tooLarge: 'This is too much to send at once',
  tooLargeAdvice:
    'Nothing was saved. Go back to the form, choose smaller files or shorten your answers, and send it again.',
  revealed: '{label} is now shown',
  unanswered: 'Not given',
  yes: 'Yes',
  no: 'No',
}
