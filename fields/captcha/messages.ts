export const captchaMessages = {
  captcha: 'Spam check',
  captchaSum: 'What is {a} plus {b}? Answer in digits.',
  captchaRequired: 'Answer the question',
  captchaWrong: 'The check did not pass. Try this new one',
  captchaExpired: 'The check has expired. Try this new one',
  captchaPassed: 'Passed',
  captchaTrap: 'Leave this empty',
}
