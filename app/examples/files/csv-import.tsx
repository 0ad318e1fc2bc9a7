import { Hono } from 'hono'
import { defineForm, field, formRoutes, invalid } from 'hono-htmx-forms'
import { FileError, readTable } from 'hono-htmx-forms/files'
import { showcase } from '../../showcase.tsx'

const paste = defineForm('paste', {
  rows: field.textarea({
    required: true,
    trim: false,
    hint: 'Paste cells from a spreadsheet, or type CSV.',
    default: 'Stock list\n\nsku;item;price\n007;Lamp;35,00\n012;"Shelf; oak";89,50',
  }),
})

export default new Hono().route(
  '/',
  formRoutes(paste, {
    ...showcase,
    onSubmit: ({ rows }, c) => {
      try {
        // It takes an upload's bytes too: readTable(await file.arrayBuffer())
        const table = readTable(rows)
        return showcase.onSubmit({ ...table, lines: table.lines, skipped: table.skipped }, c)
      } catch (error) {
        if (error instanceof FileError) return invalid({ rows: error.message })
        throw error
      }
    },
  }),
)
