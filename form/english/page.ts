export const page = {
  showContent: 'Show {label}',
  scrollPins: 'Scroll',
  toTop: 'Go to the top',
  toBottom: 'Go to the bottom',
  treeOpen: 'Expand {label}',
  treeClose: 'Collapse {label}',
  treeNone: 'None',
  treeEmpty: 'Nothing here',
}
