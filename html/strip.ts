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
  message: string = files.htmlComplex,
): RawTransformAction<string, string> => {
  const clean = allow ? htmlCleaner(allow) : textCleaner()
  return rawTransform(({ dataset, addIssue, NEVER }) => {
    const output = clean(dataset.value)
    if (output === undefined) addIssue({ message })
    return output ?? NEVER
  })
}
