// Which fields hold text that must stay out of URLs and out of the browser's storage.
import { type Node, withDescendants, withMembers, withSurroundings } from './plan.ts'

const SECRET_TOKEN = /(^|\s)(one-time-code|cc-\S+|\w+-password)(\s|$)/i

const autocompleteOf = ({ kind, options }: Node): string[] =>
  [options.autocomplete, options.attrs?.autocomplete, kind.attrs?.(options, 'en').autocomplete].map(
    String,
  )

/** It is a password, a card's detail or a one-time code. Not even a GET form may have one. */
export const isConfidential = (node: Node): boolean =>
  node.kind.secret === true ||
  node.inputType === 'password' ||
  autocompleteOf(node).some((tokens) => SECRET_TOKEN.test(tokens))

const saysSo = (node: Node): boolean =>
  isConfidential(node) ||
  node.options.writeOnly === true ||
  autocompleteOf(node).some((tokens) => /^\s*off\s*$/i.test(tokens))

const verdicts = new WeakMap<Node, boolean>()

/**
 * It is confidential, is `writeOnly`, or has `autocomplete: 'off'`.
 * So is all that lies in a group, list or section of which that is true.
 */
export const isSensitive = (node: Node): boolean => {
  const verdict = verdicts.get(node) ?? withSurroundings(node).some(saysSo)
  verdicts.set(node, verdict)
  return verdict
}

/** It is sensitive, or something in it is. */
export const holdsSensitive = (node: Node): boolean =>
  withMembers(node).flatMap(withDescendants).some(isSensitive)
