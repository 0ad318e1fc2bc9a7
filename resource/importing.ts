import type { Context, Hono } from 'hono'
import { own } from '../utils/collections.ts'
import { viewOf } from '../widgets/live/view.ts'
import { toColumn } from '../widgets/row-sources/columns.ts'
import { importRoutes } from './import/routes.tsx'
import { captionOf } from './list.tsx'
import { showPage } from './page.tsx'
import { type Resource, say } from './resource.ts'

export const importPages = (resource: Resource): Hono => {
  const { form, grid, record, beforeSave, maxImportRows } = resource.options
  const { rows, columns } = grid['~plan']

  /** The key's name, and what an export calls it. */
  const keyHeadings = async (c: Context) => {
    const column = own(columns, rows.key)
    return [
      record.key,
      column ? await (await viewOf(grid, c)).speak(toColumn(column).label) : rows.key,
    ]
  }

  return importRoutes(form, {
    key: keyHeadings,
    load: resource.load,
    allow: (action, c) => resource.may(action, c),
    onImport: async (data, c, { key, values }) =>
      resource.save(key, beforeSave ? await beforeSave(values, c) : data, c),
    maxRows: maxImportRows,
    '~exportsFormClock': true,
    title: async (_, c) => say(c, 'resourceImporting', { label: await captionOf(resource, c) }),
    action: (c) => resource.urlOf('import', 'import', c),
    back: async (c) =>
      resource.urlOf((await resource.may('list', c)) ? 'list' : 'import', 'import', c),
    page: ({ title, content }, c) => showPage(resource, 'import', title, content, c),
  })
}
