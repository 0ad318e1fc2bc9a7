export const sqlMessages = {
  taken: '{label} is already in use. Enter a different one',
  duplicate: 'This repeats something that is already saved',
  keyIsFixed: '{label} cannot be changed once it is saved',
  inUse: 'This is in use elsewhere, so it cannot be changed or removed',
  entryInUse: 'An entry that you removed from {label} is in use elsewhere, so it must stay',
  missingReference: '{label} refers to something that does not exist. Enter or choose another',
  tooLong: '{label} is too long to be saved. Shorten it',
  outOfRange: '{label} is too large or too small to be saved',
  notAccepted: '{label} cannot be saved with this value. Check it',
  notSaved: 'These values cannot be saved together. Check them',
}
