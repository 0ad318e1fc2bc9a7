// Every exported type is a promise too. tsc fails here when one disappears.
export type {
  BoundField,
  BoundForm,
  Control,
  FieldContext,
  FieldDefinition,
  FieldError,
  FieldFactory,
  Fields,
  FieldsJson,
  FormDefinition,
  FormErrors,
  FormOptions,
  FormValues,
  ImportOptions,
  Invalid,
  Kind,
  Messages,
  Option,
  OptionSource,
  OptionTree,
  Problem,
  ResourceAction,
  ResourcePage,
  RouteOptions,
  Settings,
  Store,
  StoredFile,
  Submission,
  Theme,
  WizardOptions,
} from 'hono-htmx-forms'
export type {
  SqlOptions as DrizzleOptions,
  SqlRecord as DrizzleRecord,
} from 'hono-htmx-forms/drizzle'
export type { AllowList } from 'hono-htmx-forms/html'
export type { SqlOptions, SqlRecord } from 'hono-htmx-forms/kysely'
export type { Catalogue } from 'hono-htmx-forms/locales'
export type {
  ChainedMenuItem,
  Grid,
  ListItem,
  LiveWidget,
  NavMenuItem,
  RecordBrowser,
  RowQuery,
  RowSource,
  TreeNode,
  WidgetView,
} from 'hono-htmx-forms/widgets'
