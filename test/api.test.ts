// Every export is a promise. Add to these lists freely, but never take a name out.
import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'

const names = (text) => text.trim().split(/\s+/).sort()

const FIELDS = `boolean captcha checkbox checkboxes chooser color commaSelect commaText computed
  date dateSelect dateTime day decimal display duration email file group hidden hour integer
  integerSelect markup membership minute money month multiSelect password primaryKey radio rows
  second section select slider tel text textarea time url weekday year yesNo`

const ENTRIES = {
  '.': `Assets DateMenus Field Flash Form FormView Options Select assetRoutes branchOf dateOptions
    defineForm defineKind eachField field fieldsFrom flash formDefaults formRoutes importRoutes
    invalid loadForm optionOf orBlank problem resourceRoutes rule validate wizardRoutes`,
  './drizzle': 'fieldsOf sqlOptions sqlRecord sqlRows sqlSearch',
  './fields': FIELDS,
  './files': 'FileError FileViewer addLanguages readTable validateRows',
  './html': 'htmlArea richText sanitizeHtml stripHtml',
  './kysely': 'nodeSqliteDialect sqlOptions sqlRecord sqlRows sqlSearch',
  './locales': 'ar catalogues de en es fr it ja nl pl pt zh',
  './themes': 'bootstrap daisyui standard unstyled',
  './widgets': `Button Divider Image Link List NavMenu Note Prose ScrollPins TagCloud Tooltip Widget
    arrayRows defineAccordion defineChainedMenu defineGrid defineLazy defineRecordBrowser defineTabs
    defineTree defineWidget readSelection treeField widgetRoutes`,
}

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'))
const load = (subpath) => import(exports[subpath].replace(/^\.\/dist(.*)\.js$/, '..$1.ts'))

test('the package has these subpaths', () => {
  expect(Object.keys(exports)).toEqual([...Object.keys(ENTRIES), './package.json'])
})

test.each(Object.entries(ENTRIES))('%s has its exports', async (subpath, promised) => {
  expect(Object.keys(await load(subpath)).sort()).toEqual(names(promised))
})

test('field and rule have their members', async () => {
  const { field, rule } = await load('.')
  expect(Object.keys(field).sort()).toEqual(names(FIELDS))
  expect(Object.keys(rule).sort()).toEqual(
    names(
      'across allOrNone ascii atLeastOne equal escapeHtml not printable realDate removeSpaces requiredIf word',
    ),
  )
})
