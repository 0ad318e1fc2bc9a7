export { type ChainedMenuItem, defineChainedMenu } from './chained-menu/chained-menu.tsx'
export { Divider } from './content/divider.tsx'
export { Image } from './content/image.tsx'
export { List, type ListItem } from './content/list.tsx'
export { Note } from './content/note.tsx'
export { Prose } from './content/prose.tsx'
export { Tooltip } from './content/tooltip.tsx'
export { defineGrid, type Grid } from './grid/grid.tsx'
export { readSelection } from './grid/selection.ts'
export {
  defineWidget,
  type LiveWidget,
  Widget,
  type WidgetView,
  widgetRoutes,
} from './live/widget.tsx'
export { Button } from './navigation/button.tsx'
export { Link } from './navigation/link.tsx'
export { NavMenu, type NavMenuItem } from './navigation/nav-menu.tsx'
export { ScrollPins } from './navigation/scroll-pins.tsx'
export { TagCloud } from './navigation/tag-cloud.tsx'
export { defineAccordion } from './panels/accordion.tsx'
export { defineLazy } from './panels/lazy.tsx'
export { defineTabs } from './panels/tabs.tsx'
export { defineRecordBrowser, type RecordBrowser } from './record-browser/record-browser.tsx'
export { arrayRows } from './row-sources/array-rows.ts'
export type { RowQuery, RowSource } from './row-sources/source.ts'
export { treeField } from './tree/field.tsx'
export type { TreeNode } from './tree/nodes.ts'
export { defineTree } from './tree/tree.tsx'
