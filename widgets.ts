export { readSelection } from './routes/selection.ts'
export { arrayRows } from './widgets/data/array-rows.ts'
export { type ChainedMenuItem, defineChainedMenu } from './widgets/data/chained-menu.tsx'
export { defineGrid, type Grid } from './widgets/data/grid.tsx'
export { defineRecordBrowser, type RecordBrowser } from './widgets/data/record-browser.tsx'
export type { RowQuery, RowSource } from './widgets/data/source.ts'
export {
  defineWidget,
  type LiveWidget,
  Widget,
  type WidgetView,
  widgetRoutes,
} from './widgets/live.tsx'
export { defineAccordion } from './widgets/page/accordion.tsx'
export { Button } from './widgets/page/button.tsx'
export { Divider } from './widgets/page/divider.tsx'
export { Image } from './widgets/page/image.tsx'
export { defineLazy } from './widgets/page/lazy.tsx'
export { Link } from './widgets/page/link.tsx'
export { List, type ListItem } from './widgets/page/list.tsx'
export { NavMenu, type NavMenuItem } from './widgets/page/nav-menu.tsx'
export { Note } from './widgets/page/note.tsx'
export { Prose } from './widgets/page/prose.tsx'
export { ScrollPins } from './widgets/page/scroll-pins.tsx'
export { defineTabs } from './widgets/page/tabs.tsx'
export { TagCloud } from './widgets/page/tag-cloud.tsx'
export { Tooltip } from './widgets/page/tooltip.tsx'
export { defineTree } from './widgets/page/tree.tsx'
export { treeField } from './widgets/page/tree-field.tsx'
export type { TreeNode } from './widgets/page/tree-nodes.ts'
