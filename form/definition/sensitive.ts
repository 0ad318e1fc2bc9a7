// Which fields hold text that must stay out of URLs and out of the browser's storage.
import { type Node, withDescendants, withMembers, withSurroundings } from './plan.ts'

const SENSITIVE_TOKEN = /(^|\s)(off|one-time-code|cc-\S+|\w+-password)(\s|$)/i

const saysSo = ({ kind, options, inputType }: Node): boolean =>
  Boolean(kind.secret || options.writeOnly) ||
  inputType === 'password' ||
  [
    options.autocomplete,
    options.attrs?.autocomplete,
    kind.attrs?.(options, 'en').autocomplete,
  ].some((tokens) => SENSITIVE_TOKEN.test(`${tokens}`))

const verdicts = new WeakMap<Node, boolean>()

/**
 * It is a password, a card's detail or a one-time code, is `writeOnly`, or has `autocomplete: 'off'`.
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
