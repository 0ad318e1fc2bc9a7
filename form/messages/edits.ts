export const editMessages = {
  retired: '{value} (no longer available)',
  currentChoice: 'Current choice',
  editChanged: 'They changed {label} to “{value}”',
  editCleared: 'They cleared {label}',
  editDiffers: 'The saved value of {label} is “{value}”',
  editAdded: 'They added “{value}” to {label}',
  editRemoved: 'They removed “{value}” from {label}',
  editMoved: 'They changed the order of {label}',
  editDropped: '“{value}” cannot be saved, because the form no longer has a place for it',
  editGone:
    'This was deleted while you were editing, so nothing was saved. Copy anything that you want to keep',
  unseen: 'Nothing has been saved yet. Check what is new on this page, then submit it again',
  unseenValue: '{label} is now “{value}”',
  unseenChange: '{label} has changed',
  passwordAgain: 'Type {label} again, or it will not be saved',
  alreadySent: 'This was received before, so it has not been acted on again',
  editConflict:
    'Someone else changed or removed this while you were editing, so nothing was saved. Check the form, then submit it again',
  editOutdated:
    'This page was sent before and differs from what is saved now, so nothing was saved. Check the form, then submit it again',
}
