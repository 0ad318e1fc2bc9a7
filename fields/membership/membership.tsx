import { choiceKind } from '../choice/choice.ts'
import { list } from '../choice/radio.tsx'
import { membershipMessages } from './messages.ts'

/**
 * Two lists, available and chosen, between which a click moves an option. They are checkboxes
 * that the stylesheet sorts into columns, so they need no script. It gives an array.
 *
 * @example
 * field.membership({ options: ['Editors', 'Reviewers', 'Billing'] })
 */
export const membership = choiceKind<true>(true, {
  ...list('checkbox'),
  name: 'membership',
  messages: membershipMessages,
  control: ({ attrs, children, say }) => (
    <div {...attrs} name={undefined} data-hf-out={say('nonMembers')} data-hf-in={say('members')}>
      {children}
    </div>
  ),
})
