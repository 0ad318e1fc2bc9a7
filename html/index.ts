export { type AllowList, richText } from './allow.ts'
export { htmlArea } from './area.tsx'
export { sanitizeHtml } from './sanitize.ts'
export { stripHtml } from './strip.ts'
