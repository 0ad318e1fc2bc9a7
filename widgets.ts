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
