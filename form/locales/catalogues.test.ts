import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { catalogues, en } from './index.ts'

const sections = Object.values(
  import.meta.glob(['../english/*.ts', '!**/index.ts', '!**/*.test*'], { eager: true }),
).flatMap((module) => Object.values(module))
const codes = Object.keys(en).sort()

const formsOf = (template) => (typeof template === 'string' ? { other: template } : template)
const placeholdersIn = (text) => [...new Set(text.match(/\{[^}]*\}?/g))].sort()

test('en has every code of every section, and no two sections share one', () => {
  expect(sections.flatMap(Object.keys).sort()).toEqual(codes)
})

test('the manual lists every code with its English', () => {
  const manual = readFileSync(new URL('../../docs/languages.md', import.meta.url), 'utf8')
  const listed = [...manual.matchAll(/^\| `(\w+)` \| (.*) \|\r?$/gm)].map((row) => row.slice(1))
  expect(Object.fromEntries(listed)).toEqual(
    Object.fromEntries(codes.map((code) => [code, formsOf(en[code]).other])),
  )
})

describe.each(Object.entries(catalogues))('%s', (tag, catalogue) => {
  test('has exactly the English codes', () => {
    expect(Object.keys(catalogue).sort()).toEqual(codes)
  })

  test('uses the placeholders that English offers, and no others', () => {
    for (const [code, template] of Object.entries(catalogue)) {
      const offered = placeholdersIn(formsOf(en[code]).other)
      for (const [category, text] of Object.entries(formsOf(template))) {
        // Arabic says none, one and two with the noun alone.
        const counted = /^(zero|one|two)$/.test(category) ? `${text}{count}` : text
        expect(placeholdersIn(counted), `${code}.${category}`).toEqual(offered)
      }
    }
  })

  test('gives every plural form of the language, wherever it gives any', () => {
    const categories = new Intl.PluralRules(tag).resolvedOptions().pluralCategories.toSorted()
    for (const [code, template] of Object.entries(catalogue)) {
      // German "Zeichen" and "Treffer" do not change with the number.
      const invariant =
        categories.length === 1 || / (Zeichen|Treffer)\b/.test(formsOf(template).other)
      const counts = typeof template !== 'string' || (typeof en[code] !== 'string' && !invariant)
      if (counts) expect(Object.keys(formsOf(template)).sort(), code).toEqual(categories)
    }
  })
})
