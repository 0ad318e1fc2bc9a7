// Which branches of a tree are open. Every link repeats that, so it is written in short paths:
// `k3-9x.a0` is a branch two deep and one at the top, however long their values are.
import { type Branch, leadsThrough, parentOf, SHORT_STEP, within } from './nodes.ts'

/** The oldest close when there are more than this. */
const MAX_OPEN = 20

const limitOpen = (open: readonly string[]): string[] => open.filter(Boolean).slice(-MAX_OPEN)

export const writeOpen = (shortPaths: readonly string[]): string =>
  shortPaths.map((path) => path.slice(SHORT_STEP.length).replaceAll(SHORT_STEP, '-')).join('.')

const readShort = (text: string) => text && SHORT_STEP + text.replaceAll('-', SHORT_STEP)

/** Each text is what `writeOpen` gave, or one path in full. */
export const readOpen = (texts: readonly string[]): string[] =>
  limitOpen(texts.flatMap((text) => (text.startsWith('/') ? text : text.split('.').map(readShort))))

const lastOpenOn = (path: string, branches: readonly Branch[] = []): Branch | undefined => {
  const branch = branches.find((each) => each.branches && leadsThrough(path, each))
  return branch && (lastOpenOn(path, branch.branches) ?? branch)
}

/** The short paths of the branches that `asked` has opened. */
export const openIn = (branches: readonly Branch[], asked: readonly string[]): string[] => [
  ...new Set(asked.flatMap((path) => lastOpenOn(path, branches)?.shortPath ?? [])),
]

/** The open paths after opening or closing one. Only the deepest are listed. */
export const toggled = (open: readonly string[], path: string): string[] => {
  const rest = open.filter((other) => !within(other, path))
  const added = rest.length === open.length ? path : parentOf(path)
  if (rest.some((other) => within(other, added))) return rest
  return limitOpen([...rest.filter((other) => !within(added, other)), added])
}
