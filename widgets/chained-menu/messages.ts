export const chainedMenuMessages = {
  menuGo: 'Go',
  menuGoNewWindow: 'Go (opens a new window)',
  menuNoPage: 'Make a choice in the next menu to go to a page',
}
