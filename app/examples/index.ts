import { examples as databases } from './databases/index.ts'
import { examples as dates } from './dates/index.ts'
import { examples as files } from './files/index.ts'
import { examples as forms } from './forms/index.ts'
import { examples as groups } from './groups/index.ts'
import { examples as kinds } from './kinds/index.ts'
import { examples as numbers } from './numbers/index.ts'
import { examples as widgets } from './widgets/index.ts'

/** The one list that feeds the gallery and the accessibility tests. */
export const sections = [
  { folder: 'forms', title: 'Forms', examples: forms },
  { folder: 'kinds', title: 'Kinds of field', examples: kinds },
  { folder: 'numbers', title: 'Numbers', examples: numbers },
  { folder: 'dates', title: 'Dates', examples: dates },
  { folder: 'groups', title: 'Groups, rows and wizards', examples: groups },
  { folder: 'databases', title: 'Databases', examples: databases },
  { folder: 'widgets', title: 'Page widgets', examples: widgets },
  { folder: 'files', title: 'Files', examples: files },
]
