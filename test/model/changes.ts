// What an editor may do to a page. A change that the page has no room for does nothing.
import { CITIES, MAX_LINES, TAGS } from './order.ts'
import type { Random } from './random.ts'
import type { Tab } from './tabs.ts'

export type Change = (tab: Tab, random: Random) => unknown

/** Few enough that two editors often agree. */
const text = ({ pick, word }: Random) => pick([word(), word(), 'same', null])

const add = async (tab: Tab, list: string, values: object) => {
  if (tab.rows(list, { blank: true }).length === 0) await tab.press('add', list)
  const [row] = tab.rows(list, { blank: true })
  for (const [key, value] of Object.entries(values)) tab.type(`${row}.${key}`, value)
}

const inRow =
  (list: string, change: (tab: Tab, row: string, random: Random) => unknown): Change =>
  (tab, random) => {
    const rows = tab.rows(list)
    // Often the first, so that two editors meet in one row.
    return rows.length > 0 && change(tab, random.pick([rows[0], random.pick(rows)]), random)
  }

const remove = (list: string) => inRow(list, (tab, row) => tab.press('remove', row))

const move = (list: string) =>
  inRow(list, (tab, row, { pick }) => {
    const rows = tab.rows(list)
    const verbs = [row !== rows[0] && 'up', row !== rows.at(-1) && 'down'].filter(Boolean)
    return verbs.length > 0 && tab.press(pick(verbs), row)
  })

const switchShip: Change = (tab) => tab.type('ship', tab.order.ship === 'post' ? 'collect' : 'post')

const typeStreet: Change = (tab, random) =>
  tab.has('street') ? tab.type('street', text(random)) : switchShip(tab, random)

const renameLine = inRow('lines', (tab, row, { word }) => tab.type(`${row}.item`, word()))

const recountLine = inRow('lines', (tab, row, { between }) => tab.type(`${row}.qty`, between(1, 4)))

const addLine: Change = (tab, { word, between }) =>
  tab.rows('lines').length < MAX_LINES && add(tab, 'lines', { item: word(), qty: between(1, 4) })

/** By topic. A run keeps mostly to one, so that its editors get in each other's way. */
export const CHANGES: Record<string, Change[]> = {
  texts: [
    (tab, random) => tab.type(random.pick(['title', 'address.town', 'address.zip']), text(random)),
  ],
  range: [
    (tab, { between }) => tab.type('low', between(4, 6)),
    (tab, { between }) => tab.type('high', between(3, 5)),
  ],
  condition: [switchShip, typeStreet],
  chain: [
    (tab) => tab.type('country', tab.order.country === 'FR' ? 'DE' : 'FR'),
    (tab, { pick }) => tab.type('city', pick([...CITIES[tab.order.country], null])),
  ],
  ticks: [
    (tab, { pick }) => {
      const [tag, { tags }] = [pick(TAGS), tab.order]
      tab.type('tags', tags.includes(tag) ? tags.filter((other) => other !== tag) : [...tags, tag])
    },
  ],
  lines: [renameLine, recountLine, addLine, remove('lines'), move('lines')],
  additions: [addLine, addLine, move('lines')],
  removals: [renameLine, recountLine, remove('lines')],
  moves: [move('lines')],
  notes: [
    inRow('notes', (tab, row, { word }) => tab.type(`${row}.text`, word())),
    (tab, { word }) => add(tab, 'notes', { text: word() }),
    remove('notes'),
    move('notes'),
  ],
}

/** Corrects what the form has refused. */
export const mend: Change = async (tab, { pick }) => {
  const { low, high } = tab.order
  if (low > high) tab.type('high', low)
  while (tab.rows('lines').length > MAX_LINES) await tab.press('remove', pick(tab.rows('lines')))
}
