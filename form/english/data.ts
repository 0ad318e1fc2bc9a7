export const chooser = {
  searchFor: 'Search {label}',
  search: 'Search',
  noMatches: 'Nothing matches “{text}”',
  matches: { one: '{count} match', other: '{count} matches' },
  moreMatches: 'Showing the first {count}. Type more to narrow the list',
  noChoice: 'None',
  notPicked: 'Choose from the matches for {label}, or clear the search',
}

export const data = {
  gridSearch: 'Search',
  gridAll: 'All',
  gridFilter: 'Filter',
  gridClear: 'Clear filters',
  gridEmpty: 'No rows to show',
  gridRange: 'Rows {first} to {last}',
  gridRangeOf: 'Rows {first} to {last} of {total}',
  gridPages: 'Pages of {label}',
  gridPrevious: 'Previous',
  gridNext: 'Next',
  gridMore: 'Load more',
  gridPageSize: 'Rows per page',
  gridSelected: 'Selected',
  gridSelect: 'Select {label}',
  gridSelectAll: 'Select all shown',
  gridSelectNone: 'Select none',

  recordShow: 'Show',
  recordNotFound: 'That record was not found',
  recordsCut: 'The menu has the first {count}. Search to find others',

  menuGo: 'Go',
  menuGoNewWindow: 'Go (opens a new window)',
  menuNoPage: 'Choose further to reach a page',

  taken: '{label} is already in use. Enter a different one',
  duplicate: 'This repeats something that is already saved',
  keyIsFixed: '{label} cannot be changed once it is saved',
  editConflict:
    'Someone else changed or removed this while you were editing, so nothing was saved. Copy what you need, then open the page again',
}
