export const uploads = {
  requiredFile: 'Choose a file for {label}',
  fileSize: '{name} is too large: the limit is {size}',
  fileEmpty: '{name} is empty',
  fileType: '{name} must be a file of type {types}',
  fileContent: 'The content of {name} does not match its extension',
  fileCount: { one: 'Choose only {count} file', other: 'Choose at most {count} files' },
  fileAgain: 'Choose {name} again',
  fileExpired: 'The file you chose is no longer kept. Choose it again',
  fileKeep: 'Keep {name} ({size})',

  captcha: 'Spam check',
  captchaSum: 'What is {a} plus {b}? Answer in digits.',
  captchaRequired: 'Answer the question',
  captchaWrong: 'The check did not pass. Try this new one',
  captchaExpired: 'The check has expired. Try this new one',
  captchaPassed: 'Passed',
  captchaTrap: 'Leave this empty',

  nonMembers: 'Available',
  members: 'Chosen',
}
