export const htmlMessages = {
  htmlDropped: 'Saving a change to {label} will take this markup out of it: {markup}',
  htmlComplex: 'This HTML has too many tags, or nests them too deeply. Shorten or simplify it',
}
