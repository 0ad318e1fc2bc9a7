// Inside a form, the widget's controls are sent with the form's own, and its state comes back in the post.
import type { FieldState } from '../../form/resolver/field-state.ts'
import { textAt } from '../../form/resolver/input.ts'
import type { WidgetView } from '../live/widget.tsx'

/** No field's name starts with `_`, so a field may share the widget's id. */
export const nameInForm = (view: WidgetView, key = ''): string => `_${view.id(key)}`

export const viewInForm = (view: WidgetView, form: FieldState): WidgetView => ({
  ...view,
  name: (key) => nameInForm(view, key),
  get: (key) => textAt(form.input, nameInForm(view, key)) ?? view.get(key),
})
