// Searches options that are all in memory.
import { type Option, optionLabel, perList } from '../../form/definition/options.ts'
import { fold } from './fold.ts'

const foldLabels = (list: readonly Option[]) => list.map((option) => fold(optionLabel(option)))
const knownLabels = perList(foldLabels)

/** Lower is better: the whole label, its start, the start of a word, and then anywhere. */
const rank = (label: string, text: string): number => {
  if (label.startsWith(text)) return label === text ? 0 : 1
  return label.includes(` ${text}`) ? 2 : 3
}

/** The best `limit` options whose labels hold every word of `text`, whatever the case and accents. */
export const searchList = (list: readonly Option[], text: string, limit = Infinity): Option[] => {
  const wanted = fold(text)
  if (wanted === '') return list.slice(0, limit)
  const words = [...new Set(wanted.split(' '))]
  const byRank: Option[][] = [[], [], [], []]
  const labels = knownLabels(list) ?? foldLabels(list)
  labels.forEach((label, at) => {
    if (!words.every((word) => label.includes(word))) return
    const equals = byRank[rank(label, wanted)] as Option[]
    if (equals.length < limit) equals.push(list[at] as Option)
  })
  return byRank.flat().slice(0, limit)
}
