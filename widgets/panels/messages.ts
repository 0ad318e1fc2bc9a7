export const panelMessages = {
  showContent: 'Show {label}',
}
