// The form that every contestant draws: 20 fields, 300 options.
export interface Choice {
  value: number
  label: string
}

export const optionList = (count: number): Choice[] =>
  Array.from({ length: count }, (_, i) => ({
    value: i + 1,
    label: i % 50 === 0 ? `Cape & Bay ${i}` : `Place number ${i}`,
  }))

export const TEXTS = [...'abcdefghijklmn'].map((letter) => `text${letter}`)
export const SELECTS = ['first', 'second', 'third']
export const OPTIONS = optionList(100)

export const labelOf = (name: string) => name.charAt(0).toUpperCase() + name.slice(1)

/** Different on every call, so that no contestant can remember a reply. Three fields are wrong. */
export const bodyFor = (n: number): string =>
  new URLSearchParams([
    ...TEXTS.map((name, i) => [name, i === 0 ? '' : i === 1 ? 'x' : `Value ${n} & ${i}`]),
    ...SELECTS.map((name, i) => [name, `${((n + i) % 100) + 1}`]),
    ['email', `nobody${n}`],
    ['message', `Line one\r\nLine ${n}`],
    ['agree', 'on'],
  ]).toString()

export interface Contestant {
  blank(): string | Promise<string>
  redraw(body: string): string | Promise<string>
  options(list: Choice[]): string | Promise<string>
}
