export const chooser = {
  searchFor: 'Search {label}',
  search: 'Search',
  noMatches: 'Nothing matches “{text}”',
  matches: { one: '{count} match', other: '{count} matches' },
  moreMatches: 'Showing the first {count}. Type more to narrow the list',
  noChoice: 'None',
}

export const data = {
  taken: '{label} is already in use. Enter a different one',
  duplicate: 'This repeats something that is already saved',
  keyIsFixed: '{label} cannot be changed once it is saved',
  editConflict:
    'Someone else changed or removed this while you were editing, so nothing was saved. Copy what you need, then open the page again',
}
