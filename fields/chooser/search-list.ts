// Searches options that are all in memory.
import { type Option, optionLabel, perList } from '../../form/definition/options.ts'
import { fold } from './fold.ts'

const foldLabels = (list: readonly Option[]) => list.map((option) => fold(optionLabel(option)))
const knownLabels = perList(foldLabels)

/** Lower is better: the whole label, its start, the start of a word, and then anywhere. */
const rank = (label: string, text: string): number =>
  [label === text, label.startsWith(text), label.includes(` ${text}`), true].indexOf(true)

/** The options whose labels hold every word of `text`, whatever the case and accents, best first. */
export const searchList = (list: readonly Option[], text: string): readonly Option[] => {
  const wanted = fold(text)
  if (wanted === '') return list
  const words = wanted.split(' ')
  const labels = knownLabels(list) ?? foldLabels(list)
  return list
    .flatMap((option, i) => {
      const label = labels[i] ?? ''
      return words.every((word) => label.includes(word))
        ? { option, rank: rank(label, wanted) }
        : []
    })
    .sort((a, b) => a.rank - b.rank)
    .map(({ option }) => option)
}
