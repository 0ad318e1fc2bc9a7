export { default } from '../../src/signup.js'
