import { Hono } from 'hono'
import { raw } from 'hono/html'
import { defineForm, field, formRoutes } from 'hono-htmx-forms'
import { htmlArea, stripHtml } from 'hono-htmx-forms/html'
import * as v from 'valibot'
import { Submitted, showcase } from '../../showcase.tsx'

const article = defineForm('article', {
  title: field.text({
    required: true,
    hint: 'Tags are stripped.',
    default: 'Salt <i>&amp;</i> pepper',
    schema: v.pipe(v.string(), stripHtml(), v.nonEmpty('Give the title some text')),
  }),
  body: htmlArea({
    required: true,
    hint: 'Formatting, lists, tables and links are kept.',
    default: '<p onclick="alert(1)">Season <b>well.</p>\n<script>alert(2)</script>',
  }),
})

export default new Hono().route(
  '/',
  formRoutes(article, {
    ...showcase,
    onSubmit: (data, c) =>
      c.render(
        <>
          <article>
            <h2>{data.title}</h2>
            {raw(data.body)}
          </article>
          <Submitted data={data} />
          <a href={c.req.path}>Start again</a>
        </>,
      ),
  }),
)
