import { type RawTransformAction, rawTransform } from 'valibot'
import { files } from '../form/english/files.ts'
import type { AllowList } from './allow.ts'
import { htmlCleaner, textCleaner } from './sanitize.ts'

/**
 * A valibot action that removes HTML. Alone it gives plain text. With an allow-list it gives
 * sanitised HTML that has only those tags.
 *
 * @example
 * field.text({ schema: v.pipe(v.string(), stripHtml(), v.nonEmpty()) })
 */
export const stripHtml = (
  allow?: AllowList,
  message?: string,
): RawTransformAction<string, string> => {
  const clean = allow ? htmlCleaner(allow) : textCleaner()
  return rawTransform(({ dataset, config, addIssue, NEVER }) => {
    const output = clean(dataset.value)
    if (output !== undefined) return output
    // A form leaves its mark in `config.message`, and then words the issue by its type.
    addIssue({ message: message ?? config.message ?? files.htmlComplex })
    const issue = (dataset as { issues?: object[] }).issues?.at(-1) ?? {}
    Object.assign(issue, { type: 'htmlComplex', template: files.htmlComplex })
    return NEVER
  })
}
