import type { Example } from '../example.ts'
import arrangement from './arrangement.tsx'
import checkbox from './checkbox.tsx'
import checkboxes from './checkboxes.tsx'
import display from './display.tsx'
import getForm from './get-form.tsx'
import hidden from './hidden.tsx'
import multiSelect from './multi-select.tsx'
import ownFormTag from './own-form-tag.tsx'
import ownKind from './own-kind.tsx'
import ownLayout from './own-layout.tsx'
import password from './password.tsx'
import plainSelect from './plain-select.tsx'
import radio from './radio.tsx'
import rules from './rules.tsx'
import select from './select.tsx'
import signup from './signup.tsx'
import text from './text.tsx'
import textarea from './textarea.tsx'
import treeChain from './tree-chain.tsx'
import twoForms from './two-forms.tsx'
import validateOnly from './validate-only.tsx'

export const examples: Example[] = [
  {
    slug: 'signup',
    title: 'Sign up',
    summary: 'Country, region and city come from a database. The handle “admin” is taken.',
    app: signup,
  },
  {
    slug: 'tree-chain',
    title: 'Chain from a tree',
    summary: 'Branches end at different depths, and an empty child is disabled or hidden.',
    app: treeChain,
  },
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
    slug: 'rules',
    title: 'Rules across fields',
    summary: 'Each rule runs as soon as its own fields are valid.',
    app: rules,
  },
  {
    slug: 'own-layout',
    title: 'Your own layout',
    summary: 'Single fields anywhere in your JSX, down to bare attributes.',
    app: ownLayout,
  },
  {
    slug: 'own-form-tag',
    title: 'Your own form tag',
    summary: 'Fields inside a form element of yours, with their errors on top only.',
    app: ownFormTag,
  },
  {
    slug: 'arrangement',
    title: 'Buttons and defaults',
    summary: 'Buttons at both ends, a template of your own, and attributes for many controls.',
    app: arrangement,
  },
  {
    slug: 'validate-only',
    title: 'Validation alone',
    summary: 'A definition checks a query string, and lists its errors by field and code.',
    app: validateOnly,
  },
  {
    slug: 'two-forms',
    title: 'Two forms',
    summary: 'Both post to the same URL, and each keeps its own errors.',
    app: twoForms,
  },
  {
    slug: 'get-form',
    title: 'GET form',
    summary: 'The input lives in the URL, so a search can be shared.',
    app: getForm,
  },
  {
    slug: 'own-kind',
    title: 'Your own kind',
    summary: 'A new kind of field, and another widget for an existing one.',
    app: ownKind,
  },
  {
    slug: 'plain-select',
    title: 'Select alone',
    summary: 'A select outside any form definition.',
    app: plainSelect,
  },
]
