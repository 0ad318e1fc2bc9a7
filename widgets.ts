export { readSelection } from './routes/selection.ts'
export * from './widgets/data/index.ts'
export {
  defineWidget,
  type LiveWidget,
  type LoadOptions,
  type StateChanges,
  Widget,
  type WidgetDefinition,
  type WidgetFragment,
  type WidgetOptions,
  type WidgetView,
  widgetRoutes,
} from './widgets/live.tsx'
export { type AccordionOptions, defineAccordion } from './widgets/page/accordion.tsx'
export { Button, type ButtonProps } from './widgets/page/button.tsx'
export { Image, type ImageProps } from './widgets/page/image.tsx'
export { defineLazy, type LazyOptions } from './widgets/page/lazy.tsx'
export { Link, type LinkProps } from './widgets/page/link.tsx'
export { List, type ListItem, type ListProps } from './widgets/page/list.tsx'
export { type NavItem, NavMenu, type NavMenuProps } from './widgets/page/nav-menu.tsx'
export { Note, type NoteProps } from './widgets/page/note.tsx'
export { Prose, type ProseProps } from './widgets/page/prose.tsx'
export { Rule, type RuleProps } from './widgets/page/rule.tsx'
export { ScrollPins, type ScrollPinsProps } from './widgets/page/scroll-pins.tsx'
export { defineTabs, type TabsOptions } from './widgets/page/tabs.tsx'
export { TagCloud, type TagCloudProps } from './widgets/page/tag-cloud.tsx'
export { Tooltip, type TooltipProps } from './widgets/page/tooltip.tsx'
export { defineTree, type TreeOptions } from './widgets/page/tree.tsx'
export { treeField } from './widgets/page/tree-field.tsx'
export type { TreeNode } from './widgets/page/tree-nodes.ts'
