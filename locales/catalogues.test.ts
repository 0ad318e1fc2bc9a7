import { describe, expect, test } from 'vitest'
import { catalogues, en } from './index.ts'

const tables = Object.values(
  import.meta.glob(
    ['../**/messages.ts', '../form/messages/{english,edits}.ts', '!**/node_modules'],
    {
      eager: true,
    },
  ),
).flatMap((module) => Object.values(module))
const codes = Object.keys(en).sort()

const formsOf = (template) => (typeof template === 'string' ? { other: template } : template)
const placeholdersIn = (text) => [...new Set(text.match(/\{[^}]*\}?/g))].sort()

test('en has every code of every feature, and no two features word one differently', () => {
  const entries = tables.flatMap(Object.entries)
  expect([...new Set(entries.map(([code]) => code))].sort()).toEqual(codes)
  for (const [code, template] of entries) expect(template, code).toBe(en[code])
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
