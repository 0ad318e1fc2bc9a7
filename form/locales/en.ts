import { core } from '../english/core.ts'
import { chooser, data } from '../english/data.ts'
import { files } from '../english/files.ts'
import { page } from '../english/page.ts'
import { rows } from '../english/rows.ts'
import { rules } from '../english/rules.ts'
import { uploads } from '../english/uploads.ts'
import { values } from '../english/values.ts'
import { wizard } from '../english/wizard.ts'

/** The built-in English, gathered as a catalogue to translate from. */
export const en = {
  ...core,
  ...rules,
  ...rows,
  ...values,
  ...uploads,
  ...wizard,
  ...chooser,
  ...data,
  ...page,
  ...files,
}
