import type { Example } from '../example.ts'
import captcha from './captcha.tsx'
import fromData from './from-data.tsx'
import membership from './membership.tsx'
import themes from './themes.tsx'
import upload from './upload.tsx'

export const examples: Example[] = [
  {
    slug: 'upload',
    title: 'Uploads',
    summary: 'Choose a file, leave the email blank and submit: the file is kept.',
    app: upload,
  },
  {
    slug: 'captcha',
    title: 'Captcha',
    summary: 'Answer the question but leave the message blank: it is not asked again.',
    app: captcha,
  },
  {
    slug: 'membership',
    title: 'Two lists',
    summary: 'Options move between two lists, with no script.',
    app: membership,
  },
  {
    slug: 'from-data',
    title: 'A form from data',
    summary: 'Fields and their conditions are written as JSON. Choose “By car”.',
    app: fromData,
  },
  {
    slug: 'themes',
    title: 'Themes',
    summary: 'One definition in Bootstrap, daisyUI, the default theme and none.',
    app: themes,
  },
]
