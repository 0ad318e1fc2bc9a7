export { chooser } from './chooser.tsx'
