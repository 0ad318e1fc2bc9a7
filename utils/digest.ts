const stir = (state: number, unit: number, factor: number): number => {
  const product = Math.imul(state ^ unit, factor)
  return product ^ (product >>> 15)
}

/** Browsers send any line break as CRLF, and half a surrogate pair as a replacement character. */
const asSent = (text: string): string =>
  /[\r\ud800-\udfff]/.test(text) ? text.replace(/\r\n?/g, '\n').replace(/\p{Cs}/gu, '\uFFFD') : text

const FIVE_DIGITS = 36 ** 5

/** As `toString(36)`, which is several times slower for a number that does not fit 31 bits. */
const inBase36 = (number: number): string => {
  const last = ((number % FIVE_DIGITS) | 0).toString(36)
  const first = (number / FIVE_DIGITS) | 0
  return first > 0 ? first.toString(36) + last.padStart(5, '0') : last
}

/**
 * 46 bits, in at most nine characters. It need not resist forgery: a false digest can only make
 * its sender's own change count, or not count.
 */
export const digest = (text: string): string => {
  const sent = asSent(text)
  let high = 0x243f6a88
  let low = sent.length
  for (let i = 0; i < sent.length; i++) {
    high = stir(high, sent.charCodeAt(i), 0x85ebca6b)
    low = stir(low, high, 0xc2b2ae35)
  }
  return inBase36((high >>> 18) * 2 ** 32 + (low >>> 0))
}
