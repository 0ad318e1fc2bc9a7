export const choiceMessages = {
  otherChoice: 'Other',
  otherFor: 'Your own answer for {label}',
  otherPrompt: 'Type your answer',
  otherBlank: 'Type your own answer to “{label}”, or choose one from the list',
}
