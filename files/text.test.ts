import { describe, expect, it } from 'vitest'
import { readText } from './text.ts'

const TEXT = 'city,note\nKöln,“5 €”\n'
const utf16 = (text: string) => Buffer.from(text, 'utf16le')
/** One byte for each character. */
const bytes = (text: string) => Buffer.from(text, 'latin1')
const refusal = (code: string, line?: number) => expect.objectContaining({ code, line })

describe('encodings', () => {
  it.each(
    Object.entries({
      'UTF-8': Buffer.from(TEXT),
      'UTF-8 with two marks': Buffer.from(`\ufeff\ufeff${TEXT}`),
      'an ArrayBuffer': new TextEncoder().encode(TEXT).buffer,
      'UTF-16LE': utf16(`\ufeff${TEXT}`),
      'UTF-16BE': utf16(`\ufeff${TEXT}`).swap16(),
      'UTF-16LE without a mark': utf16(TEXT),
      'UTF-16BE without a mark': utf16(TEXT).swap16(),
      'Windows-1252': bytes('city,note\nK\xf6ln,\x935 \x80\x94\n'),
    }),
  )('reads %s', (_, content) => expect(readText(content)).toBe(TEXT))

  it('reads Windows-1252 that happens to hold valid UTF-8 sequences', () => {
    expect(readText(bytes('\xab\xa0caf\xe9\xa0\xbb \x84Gru\xdf\x93'))).toBe('«\xa0café\xa0» „Gruß“')
  })

  it.each(
    Object.entries({
      'UTF-8 with one stray byte': 'K\xc3\xb6ln\ncaf\xe9',
      'a UTF-8 mark before other bytes': '\xef\xbb\xbfa\ncaf\xe9',
      'Windows-1251': 'a\n\xce\xec\xf1\xea',
      'Windows-1250': 'a\nksi\xb9\xbfka ma\xb3a',
      'Mac Roman': 'a\ncaf\x8e',
      'code page 850': 'a\nB\x84r',
    }),
  )('refuses %s, naming the line', (_, content) => {
    expect(() => readText(bytes(content))).toThrow(refusal('viewerEncoding', 2))
  })

  it('takes an encoding, which a byte-order mark overrules', () => {
    const encoding = 'windows-1251'
    expect(readText(bytes('\xce\xec\xf1\xea'), { encoding })).toBe('Омск')
    expect(readText(Buffer.from('\ufeffОмск'), { encoding })).toBe('Омск')
  })
})

describe('refusals', () => {
  it('refuses binary files', () => {
    expect(() => readText(bytes('\x89PNG\r\n\x1a\n\0\0\0\rIHDR'))).toThrow(
      refusal('viewerBinary', 3),
    )
    expect(() => readText(new Uint8Array(64))).toThrow(refusal('viewerBinary', 1))
    expect(() => readText(Uint8Array.of(1, 2, 3, 65))).toThrow(refusal('viewerBinary', 1))
  })

  it.each(['PK\x03\x04', '\xd0\xcf\x11\xe0', '\x1f\x8b', '%PDF-1.7'])('knows %j', (start) => {
    expect(() => readText(bytes(start))).toThrow('Save it as CSV or text')
  })

  it('stops at 20 MB, and counts text in bytes', () => {
    expect(() => readText(new Uint8Array(20_000_001))).toThrow('limit of 20 MB')
    expect(readText('éé', { maxSize: 4 })).toBe('éé')
    expect(() => readText('éé', { maxSize: 3 })).toThrow(refusal('viewerTooLarge'))
  })
})
