// The gallery's contents. Importing them in a spec would make Playwright compile the whole library.
import { Hono } from 'hono'
import { sections } from '../app/examples/index.ts'

export default new Hono().get('/', (c) =>
  c.json(
    sections.map(({ folder, title, examples }) => ({
      folder,
      title,
      examples: examples.map(({ slug, title }) => ({ slug, title })),
    })),
  ),
)
