/** The JSON in `data-hf-kept`. In its messages, `{name}` stands for the file's name. */
export interface PickingRules {
  size: number
  count: number
  /** The most bytes in all the files of the form. */
  total: number
  /** A name must have one of these. The empty one lets any name pass. */
  endings: string[]
  /** What screen readers say before an error. */
  prefix: string
  tooLarge: string
  empty: string
  wrongType: string
  tooMany: string
  noRoom: string
}
