export const rowMessages = {
  unknownKey: 'This entry was removed or belongs elsewhere. Remove it, or reload the page',
  row: 'Row',
  add: 'Add {label}',
  remove: 'Remove {label}',
  up: 'Move up',
  down: 'Move down',
  undo: 'Undo',
  rowAdded: '{label} {number} added',
  rowRemoved: '{label} {number} removed',
  rowRestored: '{label} {number} restored',
  rowMoved: '{label} moved to position {number}',
}
