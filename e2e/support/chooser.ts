// Works a chooser as a person would: by its combobox, or with scripts off by its search box.
import { expect, idle, update } from './test.ts'

export const combobox = (within, name) => within.getByRole('combobox', { name, exact: true })

const group = (within, name) => within.getByRole('group', { name, exact: true })

export const choosers = (scripts) => {
  const search = async (within, name, text) => {
    if (scripts) {
      await combobox(within, name).fill(text)
      await idle(within.page?.() ?? within)
    } else {
      await group(within, name).getByRole('searchbox').fill(text)
      await update(group(within, name), 'Search')
    }
  }

  /** Searches for `text`, and picks the match called `label`. */
  const pick = async (within, name, text, label = text) => {
    await search(within, name, text)
    const exact = { name: label, exact: true }
    if (scripts) await within.getByRole('listbox', { name }).getByRole('option', exact).click()
    else await group(within, name).getByLabel(label, exact).check()
  }

  const expectChoice = (within, name, label) =>
    scripts
      ? expect(combobox(within, name)).toHaveValue(label)
      : expect(group(within, name).getByLabel(label, { exact: true })).toBeChecked()

  return { search, pick, expectChoice }
}
