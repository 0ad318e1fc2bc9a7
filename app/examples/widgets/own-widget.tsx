import { Hono } from 'hono'
import { defineWidget, Widget, widgetRoutes } from 'hono-htmx-forms/widgets'

const recipe = defineWidget('serves', {
  draw: (view) => {
    // State comes from the URL, so accept only what is on offer.
    const offered = [2, 4, 8]
    const serves = offered.find((count) => String(count) === view.get()) ?? 2
    return (
      <>
        <h2>Pancakes for {serves}</h2>
        <p>
          {serves * 50} g of flour, {serves * 125} ml of milk and {serves} eggs.
        </p>
        {offered.map((count) => (
          <>
            <a id={view.id(count)} class="hf-button" {...view.link({ '': count })}>
              For {count}
            </a>{' '}
          </>
        ))}
      </>
    )
  },
})

export default new Hono().get('/', widgetRoutes(recipe), (c) =>
  c.render(<Widget of={recipe} c={c} />),
)
