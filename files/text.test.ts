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
      'a Czech heading': 'a\n\xc8\xe1stka',
      'a Czech name': 'a\nDvo\xf8\xe1k',
      'a Polish town': 'a\nGda\xf1sk',
      'a Hungarian name': 'a\nErd\xf5s',
      'a Romanian town': 'a\nBucure\xbati',
      'a Turkish name': 'a\nY\xfdlmaz',
      'a name in Shift-JIS': 'id,name\n1,\x8eR\x93c',
      'one character in Shift-JIS': 'id,name\n1,\x97\xd1',
      'one character in GBK': 'id,name\n1,\xd5\xc5',
      'Mac Roman': 'a\ncaf\x8e',
      'ö in Mac Roman': 'a\nK\x9ahler',
      'ü in Mac Roman': 'a\nM\x9fller',
      'ä in Mac Roman': 'a\nB\x8ar',
      'code page 850': 'a\nB\x84r',
    }),
  )('refuses %s, naming the line', (_, content) => {
    expect(() => readText(bytes(content))).toThrow(refusal('viewerEncoding', 2))
  })

  it.each([
    'François,Bjørn,São Paulo,Niño,Zürich,Città,Guðmundsdóttir,crème,cœur,Pärnu,Võru,Ève,nº 5',
    'Öl',
    '°C',
    '£3',
    '12 m³',
  ])('takes %s for Western', (text) => {
    expect(readText(bytes(text.replace('œ', '\x9c')))).toBe(text)
  })

  it('reads East Asian text once there is enough of it', () => {
    const sentence = '82b182ea82cd93fa967b8cea82cc82c482b782c682c582b781420a'
    expect(readText(Buffer.from(sentence.repeat(3), 'hex'))).toBe(
      'これは日本語のてすとです。\n'.repeat(3),
    )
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
