export { type ArrayRowsOptions, arrayRows } from './array-rows.ts'
export { type ChainedMenuOptions, defineChainedMenu, type MenuItem } from './chained-menu.tsx'
export { defineGrid, type Grid, type GridOptions } from './grid.tsx'
export {
  defineRecordBrowser,
  type RecordBrowser,
  type RecordBrowserOptions,
} from './record-browser.tsx'
export type { RowQuery, RowSource } from './source.ts'
