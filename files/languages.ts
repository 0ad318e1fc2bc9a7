import type { LanguageFn } from 'highlight.js'
import core from 'highlight.js/lib/core'
import bash from 'highlight.js/lib/languages/bash'
import css from 'highlight.js/lib/languages/css'
import diff from 'highlight.js/lib/languages/diff'
import javascript from 'highlight.js/lib/languages/javascript'
import json from 'highlight.js/lib/languages/json'
import markdown from 'highlight.js/lib/languages/markdown'
import python from 'highlight.js/lib/languages/python'
import sql from 'highlight.js/lib/languages/sql'
import typescript from 'highlight.js/lib/languages/typescript'
import xml from 'highlight.js/lib/languages/xml'
import yaml from 'highlight.js/lib/languages/yaml'

/** Our own instance, so that an app's use of highlight.js keeps its classes and languages. */
export const hljs = core.newInstance()
hljs.configure({ classPrefix: 'hf-token-' })

/**
 * Teaches the viewer more highlight.js languages. Their names and aliases become file extensions.
 *
 * @example
 * import rust from 'highlight.js/lib/languages/rust'
 * addLanguages({ rust })
 */
export const addLanguages = (languages: Readonly<Record<string, LanguageFn>>): void => {
  for (const [name, language] of Object.entries(languages)) hljs.registerLanguage(name, language)
}

addLanguages({
  bash,
  css,
  diff,
  javascript,
  json,
  markdown,
  python,
  sql,
  typescript,
  xml,
  yaml,
})

export const isLanguage = (name: string): boolean => hljs.getLanguage(name) !== undefined
