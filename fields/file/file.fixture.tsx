import { Hono } from 'hono'
import { defineForm, field, formRoutes, wizardRoutes } from 'hono-htmx-forms'
import { showcase } from '../../app/showcase.tsx'

const gift = field.checkbox()
const fields = {
  name: field.text({ required: true }),
  scan: field.file({ accept: ['.txt'] }),
  gift,
  greeting: field.text({ dependsOn: { gift }, when: ({ gift }) => gift === true }),
}
const steps = [
  { title: 'Document', fields: ['scan'] },
  { title: 'You', fields: ['name', 'gift', 'greeting'] },
] as const
const rows = { pages: field.rows({ scan: field.file() }, { rowLabel: 'Page', min: 1 }) }

const receipts = (required) => {
  const lines = field.rows({ cost: field.integer(), scan: field.file({ required }) }, { min: 1 })
  const total = field.computed({
    dependsOn: { lines },
    value: ({ lines }) => lines.reduce((sum, { cost }) => sum + cost, 0),
  })
  return formRoutes(defineForm('f', { lines, total }), showcase)
}

const profile = defineForm('f', {
  name: field.text({ required: true }),
  photo: field.file({
    accept: ['image/*'],
    maxSize: 2_000_000,
    messages: { fileEmpty: 'There is nothing in {name}' },
  }),
  papers: field.file({ multiple: true, maxFiles: 3 }),
})
const many = {
  name: field.text(),
  cover: field.file(),
  papers: field.file({ multiple: true }),
}
const stored = {
  name: 'Ada',
  photo: { name: 'ada.jpg', size: 48_000, url: 'https://files.example/7' },
  papers: ['notes.pdf', 'letter.pdf'],
}

export default new Hono()
  .route('/picking', formRoutes(profile, showcase))
  .route(
    '/stored',
    formRoutes(profile, {
      ...showcase,
      initial: () => stored,
      onSubmit: (_, c, submission) => showcase.onSubmit(submission.patch, c, submission),
    }),
  )
  .route('/many', formRoutes(defineForm('f', many), showcase))
  .route('/no-store', formRoutes(defineForm('f', fields, { store: undefined }), showcase))
  .route('/htmx', formRoutes(defineForm('f', fields, { htmxSubmit: true }), showcase))
  .route('/rows', formRoutes(defineForm('f', rows), showcase))
  .route('/receipts', receipts(false))
  .route('/required-receipts', receipts(true))
  .route('/wizard', wizardRoutes(defineForm('f', fields), { ...showcase, steps }))
