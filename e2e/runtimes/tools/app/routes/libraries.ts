export { default } from '../../src/libraries.js'
