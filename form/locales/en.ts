import { data } from '../english/data.ts'
import { files } from '../english/files.ts'
import { english } from '../english/index.ts'
import { page } from '../english/page.ts'
import { wizard } from '../english/wizard.ts'

/** The built-in English, gathered as a catalogue to translate from. */
export const en = { ...english, ...wizard, ...data, ...page, ...files }
