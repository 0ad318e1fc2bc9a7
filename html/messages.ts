export const htmlMessages = {
  htmlComplex: 'This HTML has too many tags, or nests them too deeply. Shorten or simplify it',
}
