export { bootstrap } from './bootstrap.ts'
export { daisyui } from './daisyui.ts'
export { standard } from './standard.tsx'
export { unstyled } from './unstyled.ts'
