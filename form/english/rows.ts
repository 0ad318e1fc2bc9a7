export const rows = {
  row: 'Row',
  add: 'Add {label}',
  remove: 'Remove {label}',
  up: 'Move up',
  down: 'Move down',
}
