import type { Child } from 'hono/jsx'
import type { Repeat } from '../form/definition/internal-kind.ts'
import type { Node } from '../form/definition/plan.ts'
import type { FieldState } from '../form/resolver/field-state.ts'
import type { RenderContext } from './context.ts'
import type { FrameProps } from './frame.tsx'

/** A kind that repeats a field brings the markup around each row, and the way to add one. */
export interface DrawnRepeat<Own = unknown> extends Repeat<Own> {
  rowHtml(context: RenderContext, row: FieldState): string
  addButton(props: FrameProps): Child
}

export const repeatOf = ({ kind }: Node) => kind.repeat as DrawnRepeat
