import { type Context, Hono } from 'hono'
import { perRequest } from '../form/definition/settings.ts'
import { gridOf } from '../widgets/grid/grid.tsx'
import { noteStandIn } from '../widgets/grid/selection.ts'
import type { ToolbarLink } from '../widgets/grid/state.ts'
import { PART_PARAM, viewOf } from '../widgets/live/view.ts'
import { Widget, widgetRoutes } from '../widgets/live/widget.tsx'
import { rowName } from '../widgets/row-sources/cell-text.ts'
import { showColumns } from '../widgets/row-sources/columns.ts'
import { type AnyRow, keyOf } from '../widgets/row-sources/source.ts'
import { showPage } from './page.tsx'
import { keyIn, type Resource, say } from './resource.ts'

export const captionOf = async ({ options: { grid } }: Resource, c: Context) =>
  (await viewOf(grid, c)).speak(grid['~plan'].caption)

/** What the list calls a record: the text of its first column, or else its key. */
const labelOf = async ({ options, columns, findRow }: Resource, key: string, c: Context) => {
  const { grid } = options
  const row = await findRow(key, c)
  const shown = await showColumns(columns, await viewOf(grid, c), c)
  return row ? rowName(grid['~plan'].rows, shown, row) : key
}

/** What a title calls the record that this request is for. */
export const namesOf = async (resource: Resource, c: Context) => ({
  noun: await resource.noun(c),
  label: await labelOf(resource, keyIn(c), c),
})

export const listRoutes = (resource: Resource): Hono => {
  const { may, guard, pathTo } = resource
  const plan = resource.options.grid['~plan']

  const findRowPage = async (c: Context) => {
    if (await may('edit', c)) return 'edit'
    return (await may('delete', c)) ? 'delete' : undefined
  }
  // `allow` may query, so it is asked once and not for every row.
  const rowPages = new WeakMap<Context, ReturnType<typeof findRowPage>>()
  const rowLink = async (row: AnyRow, c: Context) => {
    if (!rowPages.has(c)) rowPages.set(c, findRowPage(c))
    const page = await rowPages.get(c)
    return page && pathTo(page, 'list', c, keyOf(plan.rows, row))
  }

  const links = async (c: Context) => {
    const ours: ToolbarLink[] = []
    if (await may('new', c)) {
      const label = await say(c, 'resourceNew', { noun: await resource.noun(c) })
      ours.push({ label, href: await pathTo('new', 'list', c) })
    }
    if (await may('import', c)) {
      ours.push({ label: await say(c, 'resourceImport'), href: await pathTo('import', 'list', c) })
    }
    return [...ours, ...((await perRequest(plan.links, c)) ?? [])]
  }

  const download = async (c: Context) =>
    (await perRequest(plan.download ?? true, c)) === true && may('export', c)

  const grid = gridOf({
    ...plan,
    rows: resource.rows,
    columns: resource.columns,
    rowLink: plan.rowLink ?? rowLink,
    links,
    download,
  })

  // A selection's post is the host's to answer, but only with rows that this list would show.
  const guardList = guard('list')
  noteStandIn(guardList, {
    of: resource.options.grid,
    async select(entries, c) {
      await resource.demand('list', c)
      return grid['~select'](entries, c)
    },
  })

  return new Hono().on(['GET', 'POST'], '/', guardList).get(
    '/',
    (c, next) => (c.req.query(PART_PARAM) === 'download' ? guard('export')(c, next) : next()),
    widgetRoutes(grid),
    async (c) =>
      showPage(resource, 'list', await captionOf(resource, c), <Widget of={grid} c={c} />, c),
  )
}
