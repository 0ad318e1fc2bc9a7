export { FileError } from './error.ts'
export { addLanguages } from './languages.ts'
export { readTable } from './read-table.ts'
export { FileViewer } from './viewer.tsx'
