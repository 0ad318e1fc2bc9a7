const DIGIT = /\p{Nd}/u

/** Unicode lays out every script's digits in runs of ten that start at zero. */
const asciiDigit = (digit: string) => {
  const code = digit.codePointAt(0) as number
  let zero = code
  while (DIGIT.test(String.fromCodePoint(zero - 1))) zero--
  return String((code - zero) % 10)
}

/** Undoes an input method's full-width forms. NFKC on the whole text would turn 10² into 102. */
export const narrow = (text: string) =>
  text.replace(/[！-￦]/g, (wide) => wide.normalize('NFKC')).replaceAll('。', '.')

/**
 * Typed or pasted text in lower case, with ASCII digits, hyphens and single spaces.
 * Text over the limit becomes empty, which every reader refuses: no pattern meets a long string.
 */
export const tidy = (text: string, limit = 100) =>
  text.length > limit
    ? ''
    : narrow(text)
        .replace(/\p{Cf}/gu, '')
        .replace(/(?!\d)\p{Nd}/gu, asciiDigit)
        .replace(/[\p{Pd}−]|(?<!\p{L})ー/gu, '-')
        .replaceAll('、', ',')
        .replace(/\s+/g, ' ')
        .trim()
        .toLowerCase()

/** The letters of a word, without the accents and dots that people leave out. */
export const bare = (text: string) => text.normalize('NFD').replace(/[\u0300-\u036f.,\s]/g, '')
