// All of an import that needs the parser or the encoding detector, which only apps that import load.
// It stays clear of the rest: esbuild wraps whatever a dynamic import reaches, and cannot prune it.
export { ENCODINGS, readingsOf } from '../../files/encoding.ts'
export { readTable } from '../../files/read-table.ts'
export { readText } from '../../files/text.ts'
