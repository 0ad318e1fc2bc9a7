// Only chardet's East Asian recognisers: its entry point requires `fs`, which edge bundlers cannot
// resolve, and its others go by prose, so on a table of names they are wrong as often as right.
import { big5, euc_jp, euc_kr, gb_18030, sjis } from 'chardet/lib/encoding/mbcs.js'

const SAMPLE_BYTES = 100_000
/** Out of 100. Russian text has scored 71 as Chinese. */
const SURE = 90

const RECOGNISERS = {
  shift_jis: new sjis(),
  'euc-jp': new euc_jp(),
  gb18030: new gb_18030(),
  big5: new big5(),
  'euc-kr': new euc_kr(),
}

export const EAST_ASIAN: readonly string[] = Object.keys(RECOGNISERS)

/** The East Asian encoding that these bytes are in, if the detector is sure of just one. */
export const detectEastAsian = (bytes: Uint8Array): string | undefined => {
  const firstHigh = Math.max(
    0,
    bytes.findIndex((byte) => byte > 0x7f),
  )
  const sample = bytes.subarray(firstHigh, firstHigh + SAMPLE_BYTES)
  const context = {
    rawInput: sample,
    rawLen: sample.length,
    inputBytes: sample,
    inputLen: sample.length,
    byteStats: [],
    c1Bytes: false,
  }
  const [sure, rival] = Object.entries(RECOGNISERS).flatMap(([encoding, recogniser]) =>
    (recogniser.match(context)?.confidence ?? 0) >= SURE ? [encoding] : [],
  )
  return rival ? undefined : sure
}
