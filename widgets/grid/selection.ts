import type { Context } from 'hono'
import { matchedRoutes } from 'hono/route'
import { findTargetHandler } from 'hono/utils/handler'
import { appSettings } from '../../form/definition/settings.ts'
import { DEFAULT_BYTES, DEFAULT_ENTRIES, readBody } from '../../routes/body.ts'
import { checkOrigin } from '../../routes/origin.ts'
import type { AnyGrid, Grid, Selection } from './grid.tsx'

/** A table's pages draw a narrower grid than the one that they were given, and that `readSelection` gets. */
interface StandIn {
  of: AnyGrid
  select: Grid<unknown>['~select']
}

const standIns = new WeakMap<object, StandIn>()
const replaced = new WeakSet<AnyGrid>()

/** It goes by a handler on the list's path, since one grid may serve under several scopes. */
export const noteStandIn = (handler: object, standIn: StandIn): void => {
  standIns.set(handler, standIn)
  replaced.add(standIn.of)
}

/** The matched routes include those that have yet to run, so the order of mounting does not matter. */
const standInFor = (grid: AnyGrid, c: Context): StandIn | undefined =>
  replaced.has(grid)
    ? matchedRoutes(c)
        .map(({ handler }) => standIns.get(findTargetHandler(handler)))
        .find((standIn) => standIn?.of === grid)
    : undefined

/**
 * The button that was pressed under a grid and the rows that were ticked, leaving out any that
 * its source does not give this request. `undefined` if the post is not this grid's.
 *
 * @example
 * app.post('/cities', async (c) => {
 *   const selection = await readSelection(cities, c)
 *   if (selection?.button === 'archive') await archive(selection.rows)
 *   return c.redirect('/cities', 303)
 * })
 */
export const readSelection = async <Row, Button extends string>(
  grid: Grid<Row, Button>,
  c: Context,
): Promise<Selection<Row, Button> | undefined> => {
  const { trustedOrigins, limits } = appSettings(c)
  checkOrigin(c, trustedOrigins)
  const { bytes = DEFAULT_BYTES, entries = DEFAULT_ENTRIES, fileBytes = 0 } = limits ?? {}
  const select = standInFor(grid, c)?.select ?? grid['~select']
  const selection = await select(await readBody(c, { bytes, entries, fileBytes }), c)
  return selection as Selection<Row, Button> | undefined
}
