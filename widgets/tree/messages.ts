import { panelMessages } from '../panels/messages.ts'

export const treeMessages = {
  treeOpen: 'Expand {label}',
  treeClose: 'Collapse {label}',
  treeNone: 'None',
  treeEmpty: 'Nothing here',
  ...panelMessages,
}
