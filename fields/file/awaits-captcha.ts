import type { FieldState } from '../../form/resolver/field-state.ts'
import { rootOf } from '../../form/resolver/walk.ts'
import type { Challenge } from '../captcha/challenge.ts'

const isUnpassedCaptcha = ({ node, shown, loaded }: FieldState) =>
  shown && node.kind.name === 'captcha' && !(loaded as Challenge | undefined)?.passed

/** In a wizard, the form's children are only the fields of the step that is being drawn. */
const isOnPage = (field: FieldState): boolean => {
  const { container } = field
  return container?.container ? isOnPage(container) : Boolean(container?.children.includes(field))
}

/** The field shares its page with a captcha that has not been passed. */
export const awaitsCaptcha = async (field: FieldState): Promise<boolean> => {
  const root = rootOf(field)
  const hasUnpassed = () => root.all().some(isUnpassedCaptcha)
  return isOnPage(field) && field.run.once([awaitsCaptcha, root], hasUnpassed)
}
