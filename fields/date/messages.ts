import { ruleMessages } from '../../form/rules/messages.ts'

export const dateMessages = {
  date: '{label} must be a date, such as {example}',
  fullYear: '{label} must have a four-digit year, as in {example}',
  ambiguousDate: '{label} could mean {first} or {second}. Write the month as a word',
  time: '{label} must be a time, such as {example}',
  dateTime: '{label} must be a date and a time, such as {example}',
  incomplete: '{label} is incomplete. Choose from each menu',
  earliest: '{label} must be {min} or later',
  latest: '{label} must be {max} or earlier',
  duration: '{label} must be a length of time, such as {example}',
  openCalendar: 'Open a calendar for “{label}”',
  realDate: ruleMessages.realDate,
}
