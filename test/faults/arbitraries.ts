import * as fc from 'fast-check'
import { BAIT } from './forms.tsx'

/** `FUZZ=50 FUZZ_SEED=7 vitest run test/faults` tries fifty times as many inputs, and new ones. */
export const holds = <T>(input: fc.Arbitrary<T>, runs: number, check: (input: T) => unknown) =>
  fc.assert(
    fc.asyncProperty(input, async (value) => void (await check(value))),
    { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: runs * Number(process.env.FUZZ ?? 1) },
  )

const INHERITED = ['__proto__', 'constructor', 'prototype', 'toString', 'length']

const MEANINGFUL = ['', ' ', 'a', 'b', '1', '2', 'on', 'true', '_none', 'a1', '/a', '/a/a', BAIT]

const NEARLY_RIGHT = `0 -0 -1 1e999 1e21 1,5 1.234,5 ٣ NaN Infinity 99999999999999999999 29 2024
  2024-02-29 2023-02-30 0000-00-00 275760-09-14 2024-02-29T24:00 13:05 P1D 1:30 now -name
  a@example.com example.com javascript:1 //example.com % %zz ../..`.split(/\s+/)

const ODD = ['\0', 'a\0', '\r\n', '\na', '\ud800', '\u202e', '😀', `<b>${BAIT}`, 'a'.repeat(300)]

export const text = fc.oneof(
  { weight: 6, arbitrary: fc.constantFrom(...MEANINGFUL) },
  { weight: 3, arbitrary: fc.constantFrom(...NEARLY_RIGHT) },
  { weight: 2, arbitrary: fc.constantFrom(...ODD, ...INHERITED) },
  { weight: 1, arbitrary: fc.string({ unit: 'binary' }) },
)

export const locale = fc.constantFrom(
  ...'en de ar-EG ja fa-u-ca-persian th-u-nu-thai de_AT und tlh constructor x-a <'.split(' '),
)

const SUFFIXES = '_off _row _search _shown _kept _token _note _open 0'.split(' ')

/** Mostly the names that a form has, and also names near them. */
export const nameNear = (names: string[]) => {
  const known = fc.constantFrom(...names)
  const step = fc.oneof(fc.constantFrom(...SUFFIXES, ...INHERITED), text)
  return fc.oneof(
    { weight: 12, arbitrary: known },
    { weight: 3, arbitrary: fc.tuple(known, step).map((steps) => steps.join('.')) },
    { weight: 1, arbitrary: fc.tuple(known, step).map(([name, key]) => name.replace('k1', key)) },
    { weight: 1, arbitrary: fc.array(step, { maxLength: 3 }).map((steps) => steps.join('.')) },
  )
}

export const pairs = <T>(name: fc.Arbitrary<string>, value: fc.Arbitrary<T>, maxLength = 40) =>
  fc.array(fc.tuple(name, value), { maxLength, size: 'max' })

export const file = fc
  .tuple(
    fc.oneof(fc.constantFrom('a.txt', 'a.png', `${BAIT}.txt`, '../a.txt'), text),
    fc.oneof(text, fc.uint8Array()),
    text,
  )
  .map(([name, content, type]) => new File([content as BlobPart], name, { type }))
