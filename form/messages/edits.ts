export const editMessages = {
  retired: '{value} (no longer available)',
  currentChoice: 'Current choice',
  editChanged: 'They changed {label} to “{value}”',
  editCleared: 'They cleared {label}',
  editDiffers: 'The saved value of {label} is “{value}”',
  editAdded: 'They added “{value}” to {label}',
  editRemoved: 'They removed “{value}” from {label}',
  editMoved: 'They changed the order of {label}',
  editConflict:
    'Someone else changed or removed this while you were editing, so nothing was saved. Check the form, then submit it again',
  editOutdated:
    'This page was sent before and differs from what is saved now, so nothing was saved. Check the form, then submit it again',
}
