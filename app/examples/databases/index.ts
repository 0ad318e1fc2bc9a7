import type { Example } from '../example.ts'
import backOffice from './back-office.tsx'
import chainedMenu from './chained-menu.tsx'
import chooser from './chooser.tsx'
import grid from './grid.tsx'
import loadMore from './load-more.tsx'
import recordBrowser from './record-browser.tsx'
import savedOrders from './saved-orders.tsx'
import shortMenu from './short-menu.tsx'
import sqlMenus from './sql-menus.tsx'

export const examples: Example[] = [
  {
    slug: 'sql-menus',
    title: 'Menus from SQL',
    summary: 'Two menus come from tables and one from raw SQL with a bound parameter.',
    app: sqlMenus,
  },
  {
    slug: 'chooser',
    title: 'Chooser',
    summary: 'Type the start of a name to search 24,000 cities, then pick one or several.',
    app: chooser,
  },
  {
    slug: 'saved-orders',
    title: 'Saving with child rows',
    summary: 'Save an order, then edit it in two tabs at once: the second save is refused.',
    app: savedOrders,
  },
  {
    slug: 'back-office',
    title: 'Back office',
    summary: 'List, add, edit, delete, export and import. A supplier with supplies cannot go.',
    app: backOffice,
  },
  {
    slug: 'grid',
    title: 'Grid',
    summary: 'Sort, filter, page and select. The address always links to what you see.',
    app: grid,
  },
  {
    slug: 'load-more',
    title: 'Load more',
    summary: 'A grid that grows instead of turning pages.',
    app: loadMore,
  },
  {
    slug: 'record-browser',
    title: 'Record browser',
    summary: 'Choose from a menu to see that row’s columns.',
    app: recordBrowser,
  },
  {
    slug: 'chained-menu',
    title: 'Chained navigation menu',
    summary: 'Choose as deep as you like and press Go. Come back, and it has remembered.',
    app: chainedMenu,
  },
  {
    slug: 'short-menu',
    title: 'Menu to a new window',
    summary: 'A level appears only once it has something to offer, and Go opens a new window.',
    app: shortMenu,
  },
]
