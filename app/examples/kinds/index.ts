import type { Example } from '../example.ts'
import captcha from './captcha.tsx'
import checkbox from './checkbox.tsx'
import checkboxes from './checkboxes.tsx'
import color from './color.tsx'
import commaSelect from './comma-select.tsx'
import commaText from './comma-text.tsx'
import display from './display.tsx'
import email from './email.tsx'
import everyKind from './every-kind.tsx'
import hidden from './hidden.tsx'
import membership from './membership.tsx'
import multiSelect from './multi-select.tsx'
import ownKind from './own-kind.tsx'
import password from './password.tsx'
import radio from './radio.tsx'
import select from './select.tsx'
import tel from './tel.tsx'
import text from './text.tsx'
import textarea from './textarea.tsx'
import upload from './upload.tsx'
import url from './url.tsx'
import yesNo from './yes-no.tsx'

export const examples: Example[] = [
  {
    slug: 'text',
    title: 'Text',
    summary: 'Filters and rules are valibot pipes, which also give the HTML constraints.',
    app: text,
  },
  {
    slug: 'textarea',
    title: 'Textarea',
    summary: 'A line break counts as one character, as it does in the browser.',
    app: textarea,
  },
  {
    slug: 'password',
    title: 'Password',
    summary: 'The confirmation is checked again whenever either field changes.',
    app: password,
  },
  { slug: 'checkbox', title: 'Checkbox', summary: 'One box gives a boolean.', app: checkbox },
  {
    slug: 'select',
    title: 'Select',
    summary: 'A choice comes back as the option’s own value and type.',
    app: select,
  },
  {
    slug: 'multi-select',
    title: 'Multi-select',
    summary: 'Several choices give an array, with the chosen ones listed first.',
    app: multiSelect,
  },
  {
    slug: 'radio',
    title: 'Radio buttons',
    summary: 'Choose the last option to reveal a field inside it.',
    app: radio,
  },
  {
    slug: 'checkboxes',
    title: 'Checkboxes',
    summary: 'Tick four to meet the limit.',
    app: checkboxes,
  },
  {
    slug: 'hidden',
    title: 'Hidden and stored',
    summary: 'Values that travel unseen, stored names and forms, and what changed.',
    app: hidden,
  },
  {
    slug: 'display',
    title: 'Display and markup',
    summary: 'Values that are shown but never read from the request.',
    app: display,
  },
  {
    slug: 'own-kind',
    title: 'Your own kind',
    summary: 'A new kind of field, and another widget for an existing one.',
    app: ownKind,
  },
  {
    slug: 'every-kind',
    title: 'Every kind',
    summary: 'All the kinds of field in one form. Switch the language to see values rewritten.',
    app: everyKind,
  },
  {
    slug: 'email',
    title: 'Email',
    summary: 'An international domain such as name@bücher.example is accepted.',
    app: email,
  },
  {
    slug: 'url',
    title: 'URL',
    summary: 'Type example.com without its scheme, then try javascript:alert(1).',
    app: url,
  },
  {
    slug: 'tel',
    title: 'Phone number',
    summary: 'Kept as typed, in any script and with any extension.',
    app: tel,
  },
  {
    slug: 'color',
    title: 'Colour',
    summary: 'Typed or picked. Unlike a native picker, it can be blank.',
    app: color,
  },
  {
    slug: 'comma-text',
    title: 'Comma-separated text',
    summary: 'One line gives an array.',
    app: commaText,
  },
  {
    slug: 'comma-select',
    title: 'Comma-separated select',
    summary: 'Several choices give one string.',
    app: commaSelect,
  },
  {
    slug: 'yes-no',
    title: 'Yes or no',
    summary: 'Unlike a checkbox, these tell “no” from no answer.',
    app: yesNo,
  },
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
]
