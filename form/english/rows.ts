export const rows = {
  unknownKey: 'This entry was removed or belongs elsewhere. Remove it, or reload the page',
  row: 'Row',
  add: 'Add {label}',
  remove: 'Remove {label}',
  up: 'Move up',
  down: 'Move down',
}
