// Holds the layout still during a click. A message that comes or goes between press and release
// would move the button from under the pointer.
import { all, on, SCOPE } from './dom.ts'

/** The page is among them, since it moves if it shrinks while scrolled to its end. */
const HELD = 'html,[data-hf-error],[data-hf-when],[data-hf-summary]'

let holds: Animation[] = []

const release = () => {
  for (const hold of holds) hold.cancel()
}

on('pointerdown', `${SCOPE} :is(button,a)`, () => {
  release()
  // All are measured first, so that the page is laid out once. An animation leaves `style` alone.
  holds = all(document, HELD)
    .map((element) => [element, getComputedStyle(element).height] as const)
    .map(([element, height]) => element.animate({ height }, { fill: 'both' }))
})

on(['pointerup', 'pointercancel'], '*', () => setTimeout(release))
