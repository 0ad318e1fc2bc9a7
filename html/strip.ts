import { filter } from '../form/rules/action.ts'
import type { AllowList } from './allow.ts'
import { htmlMessages } from './messages.ts'
import { htmlCleaner, textCleaner } from './sanitize.ts'

/**
 * Removes HTML, in valibot's `v.pipe` or zod's `.check`. Alone it gives plain text. With an
 * allow-list it gives sanitised HTML that has only those tags.
 *
 * @example
 * field.text({ schema: v.pipe(v.string(), stripHtml(), v.nonEmpty()) })
 */
export const stripHtml = (allow?: AllowList, message?: string) =>
  filter('raw_transform', allow ? htmlCleaner(allow) : textCleaner(), {
    code: 'htmlComplex',
    template: htmlMessages.htmlComplex,
    message,
  })
