import type { Child } from 'hono/jsx'
import type { Repeat } from '../form/definition/internal-kind.ts'
import type { Node } from '../form/definition/plan.ts'
import type { Settings } from '../form/definition/settings.ts'
import type { FieldState } from '../form/resolver/field-state.ts'
import type { RenderContext } from './context.ts'
import type { FrameProps } from './frame.tsx'
import type { Props } from './requests.tsx'

/** The fields in a list's rows that follow a parent outside it, by what that parent can change. */
export type Batch = Record<'conditional' | 'refreshed' | 'checked' | 'all', Node[]>

/** A kind that repeats a field brings the markup around each row, and the way to add one. */
export interface DrawnRepeat<Own = unknown> extends Repeat<Own> {
  rowHtml(context: RenderContext, row: FieldState): string
  addButton(props: FrameProps): Child
  batchOf(list: Node, settings: Settings): Batch
  /** The one request that serves the whole of that batch. */
  batchRequest(props: Props): Child
}

export const repeatOf = ({ kind }: Node) => kind.repeat as DrawnRepeat
