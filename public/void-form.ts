// Requests belong to an empty form. Forms cannot nest, so inside the host's the server cannot draw it.
import { attribute, create } from './dom.ts'
import { setUp } from './htmx.ts'

setUp('[data-hf-void]', (root) =>
  document.body.append(create('form', { id: attribute(root, 'data-hf-void') })),
)
