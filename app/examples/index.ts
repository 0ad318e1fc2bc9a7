import { examples as big } from './big/index.ts'
import { examples as data } from './data/index.ts'
import { examples as files } from './files/index.ts'
import { examples as forms } from './forms/index.ts'
import { examples as page } from './page/index.ts'
import { examples as uploads } from './uploads/index.ts'
import { examples as values } from './values/index.ts'

/** The one list that feeds the gallery and the accessibility tests. */
export const sections = [
  { folder: 'forms', title: 'Forms', examples: forms },
  { folder: 'values', title: 'Numbers and dates', examples: values },
  { folder: 'big', title: 'Big forms', examples: big },
  { folder: 'uploads', title: 'Uploads and themes', examples: uploads },
  { folder: 'data', title: 'Databases', examples: data },
  { folder: 'page', title: 'Page widgets', examples: page },
  { folder: 'files', title: 'Files', examples: files },
]
