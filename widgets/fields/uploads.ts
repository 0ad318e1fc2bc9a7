export { captcha } from './captcha.tsx'
export { file } from './file.tsx'
export { membership } from './membership.tsx'
