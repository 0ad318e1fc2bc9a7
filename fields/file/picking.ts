// What the browser needs in order to refuse a file as it is picked, in the server's own words.
import { type Params, translator } from '../../form/messages/translate.ts'
import type { FieldState } from '../../form/resolver/field-state.ts'
import { extensionsOf } from './file-types.ts'
import type { PickingRules } from './picking-rules.ts'
import { type FileOptions, formatSize, limitsOf, totalParams, typesInWords } from './upload.ts'

/** A message as this field words it. */
export const sayFor = ({ run, options, label }: FieldState, code: string, params: Params) => {
  const all = { label, ...params }
  return translator(run.locale, [options.messages], {})(code, all, () => run.say(code, all))
}

/** JSON writes `Infinity` as `null`, which the browser would take for 0. */
const finite = (limit = Infinity) => Math.min(limit, Number.MAX_SAFE_INTEGER)

export const pickingRules = (field: FieldState<FileOptions>): PickingRules => {
  const { options, run } = field
  const { size, count } = limitsOf(options)
  const extensions = extensionsOf(options.accept)
  const name = '{name}'
  return {
    size: finite(size),
    count: finite(count),
    total: finite(run.fileBytes),
    endings: extensions.length > 0 ? extensions : [''],
    prefix: run.say('errorPrefix'),
    tooLarge: sayFor(field, 'fileSize', { name, size: formatSize(size, run.locale) }),
    empty: sayFor(field, 'fileEmpty', { name }),
    wrongType: sayFor(field, 'fileType', { name, types: typesInWords(options) }),
    tooMany: sayFor(field, 'fileCount', { count }),
    noRoom: sayFor(field, 'fileTotal', totalParams(field, name)),
  }
}
