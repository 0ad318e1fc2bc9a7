export const recordBrowserMessages = {
  recordShow: 'Show',
  recordNotFound: 'That record was not found',
  recordSearch: 'Search the “{label}” menu',
  recordNotPicked: 'Choose one of the matches for “{label}”, or clear the search',
  recordsCut: 'The menu shows only the first {count} records. Search to find the others',
}
