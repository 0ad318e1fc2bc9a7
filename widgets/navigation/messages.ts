export const navigationMessages = {
  scrollPins: 'Scroll',
  toTop: 'Go to the top',
  toBottom: 'Go to the bottom',
}
