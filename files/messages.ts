export const viewerMessages = {
  viewerTooLarge: 'This file is larger than the limit of {limit} MB, so it cannot be read here',
  viewerBinary: 'This is not a text file: line {line} holds binary data',
  viewerArchive:
    'This is a binary file, such as a workbook or an archive. Save it as CSV or text first',
  viewerEncoding:
    'Line {line} has characters in an encoding that cannot be told for certain. Save the file as UTF-8',
  viewerEmpty: 'This file is empty',
  viewerName: 'File',
  viewerPages: 'Pages of {name}',
  viewerPage: 'Page {page} of {pages}',
  viewerFirst: 'First',
  viewerPrevious: 'Previous',
  viewerNext: 'Next',
  viewerLast: 'Last',
  viewerRows: { one: '{count} row', other: '{count} rows' },
  viewerSelect: 'Select',
  viewerSelectRow: 'Select row {row}',
  csvOpenQuote: 'A quote that opens on line {line} is never closed. Add the closing quote',
  csvStrayQuote:
    'A quoted cell on line {line} has text after its closing quote. Close the cell, or double each quote inside it',
  csvLongRow:
    'Line {line} has more cells ({cells}) than the header on line {headerLine} ({columns}). Put quotes around any cell that contains the separator',
  csvShortRow:
    'Line {line} has fewer cells ({cells}) than the header on line {headerLine} ({columns}). Add the missing cells, or remove the line',
  csvDelimiter:
    'Line {line} could be separated by “{first}” or by “{second}”. Put quotes around the cells that contain one of them',
  csvHeader:
    'The header could be line {line} or line {next}. Keep one header that names every column, with the rows directly below it',
  csvTooWide: 'This table has too many columns, or too long a cell, to be read here',
  csvTooLong: 'This file has more than the limit of {limit} rows. Split it into smaller files',
  csvKey: 'The header has no column “{column}”',
}
