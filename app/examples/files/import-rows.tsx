import { Hono } from 'hono'
import { defineForm, field, importRoutes, invalid } from 'hono-htmx-forms'

const plant = defineForm('plant', {
  name: field.text({ required: true }),
  bed: field.select({
    options: [
      { value: 1, label: 'North wall' },
      { value: 2, label: 'Pond' },
    ],
  }),
  price: field.money(),
  hardy: field.checkbox(),
})

const SAMPLE = `Name;Bed;Cost;Hardy
Fern;North wall;4,50;Y
Iris;pond;6,00;N
Aloe;Desert;3,25;N
Knotweed;Pond;1,00;Y
`

export default new Hono()
  .get('/plants.csv', (c) => c.body(SAMPLE, 200, { 'Content-Type': 'text/csv' }))
  .route(
    '/',
    importRoutes(plant, {
      maxRows: 1000,
      maxSize: 200_000,
      // An app would save the row here. A refusal is reported by its line.
      onImport: ({ name }) => (name === 'Knotweed' ? invalid('We do not stock weeds') : undefined),
      page: ({ content }, c) =>
        c.render(
          <>
            <p>
              <a href="/import-rows/plants.csv" download="plants.csv">
                Download a sample
              </a>
            </p>
            {content}
          </>,
        ),
    }),
  )
