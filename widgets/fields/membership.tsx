import { uploads } from '../../form/english/uploads.ts'
import { choiceKind } from './choice.ts'
import { list } from './radio.tsx'

/**
 * Two lists, available and chosen, between which a click moves an option. They are checkboxes
 * that the stylesheet sorts into columns, so they need no script. It gives an array.
 *
 * @example
 * field.membership({ options: ['Editors', 'Reviewers', 'Billing'] })
 */
export const membership = choiceKind<true>(true, {
  ...(list('checkbox') as object),
  name: 'membership',
  messages: uploads,
  control: ({ attrs, children, say }) => (
    <div {...attrs} name={undefined} data-hf-out={say('nonMembers')} data-hf-in={say('members')}>
      {children}
    </div>
  ),
})
