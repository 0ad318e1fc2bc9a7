import type { Context } from 'hono'
import { appSettings } from '../../form/definition/settings.ts'
import { DEFAULT_BYTES, DEFAULT_ENTRIES, readBody } from '../../routes/body.ts'
import { checkOrigin } from '../../routes/origin.ts'
import type { Grid, Selection } from './grid.tsx'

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
  return grid['~select'](await readBody(c, { bytes, entries, fileBytes }), c)
}
