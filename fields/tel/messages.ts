export const telMessages = {
  tel: '{label} must be a phone number, with at least 3 digits',
}
