// Any bytes decode as Windows-1252, and a table has too little prose for a detector to tell one
// Latin code page from another. These are the signs that the bytes were something else.

/** Some Node releases decode Windows-1252 as Latin-1, which differs in these 32 characters. */
export const FROM_0X80 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ'

const NEVER_WESTERN = new RegExp(
  [
    // Bytes that it does not define.
    '[\\x81\\x8d\\x8f\\x90\\x9d]',
    // UTF-8 in a file that is not all UTF-8.
    `[ÂÃÄÅ][\\xa1-\\xbf${FROM_0X80}]|[ÂÃ]\\xa0|â€|â‚¬|ðŸ`,
    // Whole words of high bytes: Cyrillic, Greek, Hebrew, Arabic and East Asian code pages.
    '(?![€£]{4})[^\\0-\\x7f\\xa0«»“”„…–—•]{4}',
    // Symbols or capitals inside a word: Central European, Mac and DOS code pages.
    '[A-Za-z][‚ƒ„†‡ˆ‰‹¡¢£¤¥¦§¨¯¶¸¹³¿¼¾±][a-z]|[a-z][ŠŒŽŸ]',
    // Mac Roman's ä, é, ü and ö, as in BŠr, MŸller and Kšln.
    '[A-Z][ŠŽŸ][a-z]|[B-DF-HJ-NP-TV-Zb-df-hj-np-tv-z]š(?![aeiouy])',
  ].join('|'),
)

/** The accented letters that one word may mix, by group of languages. */
const ALPHABETS = [
  'àâæçéèêëîïôœùûüÿ',
  'äöüßåæøéèêóòôšžõ',
  'áéíóúüñàâãçêôõ',
  'àèéìíòóùúïüç',
  'áéíóúýþðæö',
  'áéíóúöüäëï',
]

/** Where Western spelling never puts the letters that stand for č, ě, ů, ń, ś, ł, ą, ş and ţ. */
const MISPLACED =
  /è[aeiouyk]|^è[ln]|[ìù]\p{L}|ñ(?![aeiouáéíóú])|œ[cwnm]|^£\p{Ll}{2}|\p{L}{3}[³¹¿]|[ºª]\p{Ll}{2}|\p{L}þ|\p{L}{2}ã[b-df-hj-np-rt-z]/u

/** One odd word among this many is taken for a typing mistake. */
const TOLERANCE = 10
const SAMPLE_WORDS = 2000

const accentedWords = (text: string): string[] => {
  const words = new Set<string>()
  for (const [word] of text.matchAll(/[\p{L}£³¹¿]{1,100}/gu)) {
    if (/[^A-Za-z]/.test(word)) words.add(word.toLowerCase())
    if (words.size === SAMPLE_WORDS) break
  }
  return [...words]
}

const fitsAnAlphabet = (word: string): boolean => {
  const accents = [...word.replace(/[a-z£³¹¿ºªµ]/g, '')]
  return ALPHABETS.some((alphabet) => accents.every((letter) => alphabet.includes(letter)))
}

export const looksWestern = (text: string): boolean => {
  if (NEVER_WESTERN.test(text)) return false
  const words = accentedWords(text)
  // Without Icelandic or Estonian around them, these are Turkish ı, ş and ğ, or Hungarian ő.
  const [isIcelandic, isEstonian] = [/[áíóúæ]/i.test(text), /ä/i.test(text)]
  const odd = words.filter(
    (word) =>
      !fitsAnAlphabet(word) ||
      MISPLACED.test(word) ||
      (!isIcelandic && /[ýþð]/.test(word)) ||
      (!isEstonian && /õ(?!e)/.test(word)),
  )
  return odd.length === 0 || odd.length * TOLERANCE < words.length
}

/** Some accent or symbol sits in what is plainly a Western word, such as "Köln", "Öl" or "°C". */
export const hasWesternWord = (text: string): boolean =>
  /[A-Za-z]{2}[^\0-\x7f]|[^\0-\x7f][A-Za-z]{2}|(?<![^\s,;"(])(?:[À-ÿµ][a-z]|°[CF])(?![^\s,;")])/.test(
    text,
  )
