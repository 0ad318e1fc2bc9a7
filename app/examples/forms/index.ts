import type { Example } from '../example.ts'
import arrangement from './arrangement.tsx'
import fromData from './from-data.tsx'
import getForm from './get-form.tsx'
import ownFormTag from './own-form-tag.tsx'
import ownLayout from './own-layout.tsx'
import plainSelect from './plain-select.tsx'
import rules from './rules.tsx'
import signup from './signup.tsx'
import themes from './themes.tsx'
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
    slug: 'plain-select',
    title: 'Select alone',
    summary: 'A select outside any form definition.',
    app: plainSelect,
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
