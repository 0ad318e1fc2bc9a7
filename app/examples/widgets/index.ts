import type { Example } from '../example.ts'
import accordion from './accordion.tsx'
import button from './button.tsx'
import divider from './divider.tsx'
import image from './image.tsx'
import lazy from './lazy.tsx'
import link from './link.tsx'
import list from './list.tsx'
import navMenu from './nav-menu.tsx'
import note from './note.tsx'
import ownWidget from './own-widget.tsx'
import prose from './prose.tsx'
import scrollPins from './scroll-pins.tsx'
import tabs from './tabs.tsx'
import tagCloud from './tag-cloud.tsx'
import tooltip from './tooltip.tsx'
import tree from './tree.tsx'
import treeField from './tree-field.tsx'

export const examples: Example[] = [
  {
    slug: 'tabs',
    title: 'Tabs',
    summary: 'Each tab loads when it is chosen, and the address follows.',
    app: tabs,
  },
  {
    slug: 'accordion',
    title: 'Accordion',
    summary: 'The last panel asks the database only when it opens.',
    app: accordion,
  },
  {
    slug: 'lazy',
    title: 'Lazy content',
    summary: 'Scroll to the end of the list: what follows it loads on sight.',
    app: lazy,
  },
  {
    slug: 'tree',
    title: 'Tree',
    summary: 'Open a country and choose a place, then reload the page.',
    app: tree,
  },
  {
    slug: 'tree-field',
    title: 'Tree in a form',
    summary: 'Choose a shelf. The server walks the tree to check it.',
    app: treeField,
  },
  {
    slug: 'own-widget',
    title: 'Your own widget',
    summary: 'A template of your own, with its state in the URL.',
    app: ownWidget,
  },
  {
    slug: 'nav-menu',
    title: 'Navigation menu',
    summary: 'One list of items, as a bar and as a column.',
    app: navMenu,
  },
  {
    slug: 'link',
    title: 'Link',
    summary: 'A URL that could run a script stays plain text.',
    app: link,
  },
  {
    slug: 'button',
    title: 'Button',
    summary: 'One follows a link, one posts a value, and one is disabled.',
    app: button,
  },
  {
    slug: 'image',
    title: 'Image',
    summary: 'Point at the picture, tap it or reach it with Tab to see its tooltip.',
    app: image,
  },
  {
    slug: 'tooltip',
    title: 'Tooltip',
    summary: 'Point at a dotted word, tap it or reach it with Tab. Escape dismisses it.',
    app: tooltip,
  },
  {
    slug: 'prose',
    title: 'Drop caps and columns',
    summary: 'Narrow the window and the columns become one.',
    app: prose,
  },
  {
    slug: 'note',
    title: 'Note',
    summary: 'Remarks set apart, in four tones.',
    app: note,
  },
  {
    slug: 'list',
    title: 'List',
    summary: 'Bulleted and numbered lists from nested data.',
    app: list,
  },
  {
    slug: 'tag-cloud',
    title: 'Tag cloud',
    summary: 'German cities, sized by population.',
    app: tagCloud,
  },
  {
    slug: 'divider',
    title: 'Divider',
    summary: 'A line with a title and an action.',
    app: divider,
  },
  {
    slug: 'scroll-pins',
    title: 'Scroll pins',
    summary: 'The links at the foot of the window stay in view as you scroll.',
    app: scrollPins,
  },
]
